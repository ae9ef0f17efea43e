// SPDX-License-Identifier: GPL-2.0
/* From a name to its sensor, and from a sensor to its name. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

#define ITEM		"sensor="
#define SEE_LIST	"; see ht1621ctl sensors"
#define MAX_CHOICES	6

/* hwmon writes _ for each - in a name. The - of a range such as [4-7] has to stay. */
static char *with_underscores(const char *text)
{
	char *copy = xstrdup(text);
	bool in_brackets = false;

	for (char *at = copy; *at; at++) {
		in_brackets = *at == '[' || (in_brackets && *at != ']');
		if (!in_brackets && (*at == '-' || *at == ' '))
			*at = '_';
	}

	return copy;
}

static bool word_matches(const char *pattern, const char *word)
{
	char *plain_pattern = with_underscores(pattern), *plain_word = with_underscores(word);
	bool matches = *word && !fnmatch(plain_pattern, plain_word, FNM_CASEFOLD);

	free(plain_pattern);
	free(plain_word);
	return matches;
}

/* The quantity of a channel such as temp or temp1, and if @modified also of temp_object. */
static const struct quantity *quantity_of(const char *channel, bool modified)
{
	for (const struct quantity *quantity = quantities; quantity->name; quantity++) {
		const char *rest;

		if (!starts_with(channel, quantity->name))
			continue;
		rest = channel + strlen(quantity->name);
		rest += strspn(rest, NUMERALS);
		if (!*rest || (modified && strchr("_-", *rest)))
			return quantity;
	}

	return NULL;
}

static bool device_matches(const struct sensor *sensor, const char *pattern)
{
	return word_matches(pattern, sensor->device) || word_matches(pattern, sensor->address) ||
	       word_matches(pattern, sensor->alias);
}

static bool channel_matches(const struct sensor *sensor, const char *channel)
{
	return (sensor->is_default && !strcmp(channel, sensor->quantity->name)) ||
	       (quantity_of(channel, true) && word_matches(channel, sensor->channel));
}

/* Alone, power_meter may be either half of a name, but power1 is never a device. */
static bool matches(const struct sensor *sensor, const char *name)
{
	const char *slash = strchr(name, '/');
	char *device;
	bool found;

	if (!slash)
		return channel_matches(sensor, name) ||
		       (!quantity_of(name, false) && device_matches(sensor, name));

	device = xstrndup(name, slash - name);
	found = channel_matches(sensor, slash + 1) && device_matches(sensor, device);
	free(device);
	return found;
}

static size_t count_matches(const struct sensor_list *list, const char *name)
{
	size_t count = 0;

	for (size_t i = 0; i < list->count; i++)
		count += matches(&list->sensors[i], name);

	return count;
}

/* The plainest name that no other sensor answers to, allocated; or NULL. */
static char *unique_name(const struct sensor_list *list, const struct sensor *sensor)
{
	/* All 1-Wire thermometers have this name, and most people have several. */
	const char *device = strcmp(sensor->device, "w1_slave_temp") ? sensor->device : "";
	const char * const devices[] = { device, sensor->address, sensor->alias };
	const char * const channels[] = { sensor->quantity->name, sensor->channel };

	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		for (size_t j = 0; j < ARRAY_SIZE(channels); j++) {
			char *name = xasprintf("%s/%s", devices[i], channels[j]);

			if (matches(sensor, name) && count_matches(list, name) == 1)
				return name;
			free(name);
		}
	}

	return NULL;
}

struct sensor_list sensors_list(void)
{
	struct sensor_list list = scan_sensors();
	struct sensor *all = list.sensors;

	/* A device's channel that is called just temp is the one that "temp" means. */
	for (size_t i = 0; i < list.count; i++) {
		all[i].is_default = true;
		for (size_t j = 0; j < list.count; j++) {
			if (j != i && !strcmp(all[j].folder, all[i].folder) &&
			    !strcmp(all[j].channel, all[i].quantity->name))
				all[i].is_default = false;
		}
	}

	/* Twins with no address, such as two thermal zones of one type, can only be counted. */
	for (size_t i = 0; i < list.count; i++) {
		char *name = unique_name(&list, &all[i]);
		unsigned int number = 1;

		for (size_t j = 1; j <= i; j++)
			number += word_matches(all[i].device, all[j - 1].device) &&
				  strcmp(all[j - 1].folder, all[j].folder);
		if (!name)
			snprintf(all[i].alias, SENSOR_WORD, "%.64s.%u", all[i].device, number);
		free(name);
	}

	return list;
}

char *sensor_item(const struct sensor_list *list, const struct sensor *sensor)
{
	char *name = unique_name(list, sensor), *item;

	item = xasprintf(ITEM "%s", name ?: sensor->device);
	free(name);
	return item;
}

static void refuse_quantity(const char *typed, FILE *why)
{
	struct suggestion suggestion = { .typed = typed };

	fprintf(why, "there is no quantity '%s'", typed);
	for (const struct quantity *quantity = quantities; quantity->name; quantity++)
		suggestion_offer(&suggestion, quantity->name);
	if (suggestion.best)
		fprintf(why, " (did you mean %s?)", suggestion.best);
	for (const struct quantity *quantity = quantities; quantity->name; quantity++)
		fprintf(why, "%s %s", quantity == quantities ? "; choose from" : ",",
			quantity->name);
}

bool sensor_name_is_sound(const char *name, const struct quantity **quantity, FILE *why)
{
	char *device = printable(name), *slash = strchr(device, '/');
	bool is_text = !strcmp(device, name), sound = false;

	*quantity = slash ? quantity_of(slash + 1, true) : quantity_of(name, false);
	if (slash)
		*slash = '\0';

	if (*name == '/')
		fputs("a sensor's name is no path; for a file, use temp=FILE or file=FILE", why);
	else if (!*name || !is_text || (slash && (!slash[1] || strchr(slash + 1, '/'))))
		fputs("a sensor's name is DEVICE/QUANTITY, or either half" SEE_LIST, why);
	else if (is_numbered_by_chance(device))
		fprintf(why, "%s may be another device after a reboot" SEE_LIST, device);
	else if (slash && !*quantity)
		refuse_quantity(slash + 1, why);
	else
		sound = true;

	free(device);
	return sound;
}

/* The items of the sensors that match @name. */
static void list_choices(const struct sensor_list *list, const char *name, FILE *why)
{
	size_t count = 0;

	for (size_t i = 0; i < list->count; i++) {
		char *item;

		if (!matches(&list->sensors[i], name) || ++count > MAX_CHOICES)
			continue;
		item = sensor_item(list, &list->sensors[i]);
		fprintf(why, "%s %s", count == 1 ? "; choose from" : ",", item);
		free(item);
	}
	if (count > MAX_CHOICES)
		fprintf(why, " and %zu more, which ht1621ctl sensors lists", count - MAX_CHOICES);
}

static void refuse_unknown(const struct sensor_list *list, const char *name, FILE *why)
{
	const char *slash = name + strcspn(name, "/"), *related = "*";
	char *device = xstrndup(name, slash - name), *meant;
	struct suggestion suggestion = { .typed = device };

	for (size_t i = 0; i < list->count; i++) {
		suggestion_offer(&suggestion, list->sensors[i].device);
		suggestion_offer(&suggestion, list->sensors[i].address);
		if (!*slash)
			suggestion_offer(&suggestion, list->sensors[i].quantity->name);
	}
	meant = xasprintf("%s%s", suggestion.best ?: name, suggestion.best ? slash : "");

	if (count_matches(list, device))
		related = device;
	else if (*slash && count_matches(list, slash + 1))
		related = slash + 1;

	fprintf(why, "no sensor matches %s", name);
	if (count_matches(list, meant))
		fprintf(why, " (did you mean " ITEM "%s?)", meant);
	list_choices(list, related, why);
	if (!list->count)
		fputs("; there is none at all, and ht1621ctl sensors says how to add one", why);

	free(meant);
	free(device);
}

bool sensor_find(const char *name, struct sensor *sensor, FILE *why)
{
	const struct quantity *quantity;
	struct sensor_list list;
	size_t count = 0;

	if (!sensor_name_is_sound(name, &quantity, why))
		return false;

	list = sensors_list();
	for (size_t i = 0; i < list.count; i++) {
		if (matches(&list.sensors[i], name) && !count++)
			*sensor = list.sensors[i];
	}

	if (!count) {
		refuse_unknown(&list, name, why);
	} else if (count > 1) {
		fprintf(why, "%zu sensors match %s", count, name);
		list_choices(&list, name, why);
	}

	free(list.sensors);
	return count == 1;
}
