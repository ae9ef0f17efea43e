// SPDX-License-Identifier: GPL-2.0
/*
 * Stores the items, and enables or disables the systemd service that shows them. The link
 * is the one that "systemctl enable" makes. It is made here so that DESTDIR needs no systemd.
 */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "private.h"

#define TEMPLATE	"/usr/lib/systemd/system/ht1621-show@.service"
#define WANTS		"/etc/systemd/system/multi-user.target.wants"
#define STORE		"/etc/ht1621/show"

/* The service of one line or icon. */
struct service {
	char *unit;
	char *link;
	char *file;
};

static bool systemd_runs(void)
{
	return !*destdir() && exists("/run/systemd", "system");
}

static const char *kind_of_part(const struct show_config *config)
{
	return config->icon ? "icon" : "line";
}

/* What follows the display in the name of the service, allocated. It has no dot. */
static char *part_name(const struct show_config *config)
{
	char *name;
	size_t size;
	FILE *out = xopen_memstream(&name, &size);

	fputs(config->icon ? "icon-" : config->line, out);
	for (const char *c = config->icon ?: ""; *c; c++)
		fprintf(out, strchr(LETTERS NUMERALS "-", *c) ? "%c" : "_%02x", (unsigned char)*c);
	xclose_memstream(out);

	return name;
}

/* A node's name may have characters that a unit's may not. */
static void service_init(struct service *service, const char *display,
			 const struct show_config *config)
{
	char *part = part_name(config), *instance = xasprintf("%s.%s", display, part);

	for (char *c = instance; (c = strpbrk(c, ",+@"));)
		*c = '_';

	service->unit = xasprintf("ht1621-show@%s.service", instance);
	service->link = xasprintf("%s" WANTS "/%s", destdir(), service->unit);
	service->file = xasprintf("%s" STORE "/%s.conf", destdir(), instance);
	free(instance);
	free(part);
}

static void service_free(struct service *service)
{
	free(service->unit);
	free(service->link);
	free(service->file);
}

static bool is_enabled(const struct service *service)
{
	struct stat st;

	return !lstat(service->link, &st);
}

static void give_up(const char *verb, const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(EXIT_NO_PERMISSION, "you have no permission to %s %s: use sudo", verb, path);

	err(EXIT_FAILED, "cannot %s %s", verb, path);
}

static void make_folder(const char *folder)
{
	char *path = xasprintf("%s%s", destdir(), folder);

	if (!mkdir_p(path))
		give_up("make", path);
	free(path);
}

static void tell_systemd(const char *verb, const char *unit)
{
	const char * const argv[] = { "systemctl", verb, unit, NULL };
	struct program_output result;

	if (!run_program(&result, argv, "")) {
		fputs(result.errors, stderr);
		errx(EXIT_FAILED, "systemctl %s failed", verb);
	}

	free(result.output);
	free(result.errors);
}

/* The service starts in /, so it needs the whole path of a file. */
static void prepare_item(struct item_spec *item)
{
	if (item->kind->source == SOURCE_FILE && item->argument && *item->argument != '/' &&
	    *item->argument != '~') {
		char *folder = getcwd(NULL, 0), *whole;

		if (!folder)
			err(EXIT_FAILED, "%s: cannot find the current folder", item->word);

		whole = xasprintf("%s%s/%s", item->kind->name, folder[1] ? folder : "",
				  item->argument);
		free(item->word);
		spec_parse(item, whole, "");
		free(whole);
		free(folder);
	}

	warn_if_out_of_reach(item, *destdir());
}

static void check_system(void)
{
	gid_t gid;

	/* The manual of release 1.1.0 had its reader set this one up by hand. */
	if (exists(destdir(), WANTS "/ht1621-clock.service"))
		warnx("warning: ht1621-clock would keep the items off the glass. Switch it off:\n"
		      "  sudo systemctl disable --now ht1621-clock");

	if (!systemd_runs())
		return;

	if (access(TEMPLATE, F_OK))
		errx(EXIT_FAILED, TEMPLATE " is missing: run sudo make install");
	if (!gpio_group_id(&gid))
		warnx("warning: the service needs a group gpio: sudo groupadd --system gpio");
}

static void store(const struct service *service, const struct show_config *config)
{
	char *text = config_text(config);

	/* The service is not root, and must be able to read them. */
	umask(022);
	make_folder(STORE);
	make_folder(WANTS);
	if (!replace_file(service->file, text, strlen(text)))
		give_up("write", service->file);
	if (symlink(TEMPLATE, service->link) && errno != EEXIST)
		give_up("make", service->link);

	free(text);
}

void service_enable(struct show_config *config)
{
	char *entry = chosen_display(config), *name = name_to_store(entry, config->display);
	struct service service;

	if (!entry && config->display)
		check_display_name(name);
	if (config->icon)
		check_icon(config->icon, entry, name);
	else
		number_line(config, entry, name);
	check_system();
	for (size_t i = 0; i < config->count; i++)
		prepare_item(&config->items[i]);

	free(config->display);
	config->display = name;
	service_init(&service, config->display, config);
	store(&service, config);
	printf("Stored the items in %s.\n", service.file);

	if (systemd_runs()) {
		tell_systemd("daemon-reload", NULL);
		tell_systemd("restart", service.unit);
	}
	printf("Enabled %s%s.\n", systemd_runs() ? "and started " : "", service.unit);

	if (!entry)
		printf("The display is not there yet, so it waits for one named %s.\n", name);
	if (!entry && !*destdir() && entry_find(entries_of_system(), name))
		puts("That is set up to load at boot, so now run: sudo reboot");
	if (!systemd_runs() && !*destdir())
		printf("systemd is not running. With another init, start this at boot:\n"
		       "  ht1621ctl show --from %s\n", service.file);

	service_free(&service);
	free(entry);
}

/* The services that are enabled for this line or icon of any display. */
static void find_enabled(glob_t *found, const char *part)
{
	char *pattern = xasprintf("ht1621-show@*.%s.service", part);
	char *folder = xasprintf("%s" WANTS, destdir());

	find_paths(found, folder, pattern);
	free(folder);
	free(pattern);
}

static char *display_of_link(const char *link)
{
	char *name = xstrdup(strchr(path_basename(link), '@') + 1);

	*strrchr(name, '.') = '\0';
	*strrchr(name, '.') = '\0';
	return name;
}

static void remove_service(const struct service *service)
{
	if (unlink(service->link) && errno != ENOENT)
		give_up("remove", service->link);
	if (systemd_runs()) {
		tell_systemd("stop", service->unit);
		tell_systemd("daemon-reload", NULL);
	}
	if (unlink(service->file) && errno != ENOENT)
		give_up("remove", service->file);

	printf("%s %s, and removed %s.\n", systemd_runs() ? "Stopped and disabled" : "Disabled",
	       service->unit, service->file);
}

/* The service of a display that has gone is meant if there is no doubt which that is. */
void service_disable(struct show_config *config)
{
	char *entry = chosen_display(config), *name = name_to_store(entry, config->display);
	struct service service;
	glob_t enabled;
	char *part;

	/* A number needs no check, as the line may have gone with a change of glass. */
	if (parse_number(config->line, HT1621_MAX_LINES) < 0)
		number_line(config, entry, name);

	part = part_name(config);
	find_enabled(&enabled, part);
	if (!entry && !config->display && enabled.gl_pathc == 1) {
		free(name);
		name = display_of_link(enabled.gl_pathv[0]);
	}
	service_init(&service, name, config);

	if (is_enabled(&service) || !access(service.file, F_OK)) {
		remove_service(&service);
	} else {
		printf("Nothing is shown at boot on %s %s of %s.\n", kind_of_part(config),
		       config->icon ?: config->line, name);
		for (size_t i = 0; i < enabled.gl_pathc; i++)
			printf("For another display, run: sudo systemctl disable --now %s\n",
			       path_basename(enabled.gl_pathv[i]));
	}

	service_free(&service);
	globfree(&enabled);
	free(part);
	free(name);
	free(entry);
}

void service_warn_if_enabled(struct show_config *config)
{
	char *entry = display_find(config->display), *name;
	struct service service;

	if (!entry)
		return;

	name = name_to_store(entry, NULL);
	if (parse_number(config->line, HT1621_MAX_LINES) < 0)
		number_line(config, entry, name);

	service_init(&service, name, config);
	if (is_enabled(&service))
		warnx("warning: a service shows items on this %s too. If it runs, stop it with:\n"
		      "  sudo systemctl stop %s", kind_of_part(config), service.unit);

	service_free(&service);
	free(name);
	free(entry);
}

bool service_any_enabled(void)
{
	glob_t enabled;
	bool any;

	find_enabled(&enabled, "*");
	any = enabled.gl_pathc;
	globfree(&enabled);

	return any;
}

void service_print_commands(const char *display)
{
	glob_t enabled;

	find_enabled(&enabled, "*");
	for (size_t i = 0; i < enabled.gl_pathc; i++) {
		const char *instance = strchr(path_basename(enabled.gl_pathv[i]), '@') + 1;
		char *file = xasprintf("%s" STORE "/%.*s.conf", destdir(),
				       (int)(strrchr(instance, '.') - instance), instance);

		print_stored_command(file, display);
		free(file);
	}
	globfree(&enabled);
}
