// SPDX-License-Identifier: GPL-2.0
/* Reads the values of the items: clocks, addresses and files. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <langinfo.h>
#include <linux/magic.h>
#include <net/if.h>
#include <net/route.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <time.h>

#include "read.h"

bool no_value(struct reading *reading, const char *fmt, ...)
{
	char reason[VALUE_SIZE];	/* the reading's own text may be a part of it */
	va_list args;

	va_start(args, fmt);
	vsnprintf(reason, sizeof(reason), fmt, args);
	va_end(args);

	memcpy(reading->text, reason, strlen(reason) + 1);
	return false;
}

/* time() lags by a tick of the kernel. Unlike localtime_r(), localtime() notices a new zone. */
static const struct tm *local_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return localtime(&now.tv_sec);
}

bool read_time(const char *argument, struct reading *reading)
{
	return strftime(reading->text, VALUE_SIZE, argument ?: "%H:%M", local_time()) ||
	       no_value(reading, "the format gives no text, or too much");
}

/* Many locales have no words for AM and PM. */
bool read_time12(const char *argument, struct reading *reading)
{
	const struct tm *now = local_time();

	sprintf(reading->text, "%d:%02d %s", now->tm_hour % 12 ?: 12, now->tm_min,
		now->tm_hour < 12 ? "AM" : "PM");
	return true;
}

/* The locale's format may be as short as %F, so it is tried on the 22nd of November. */
static bool month_comes_first(void)
{
	const struct tm sample = { .tm_year = 2000 - 1900, .tm_mon = 10, .tm_mday = 22 };
	const char *day, *month;
	char text[128] = "";

	strftime(text, sizeof(text), nl_langinfo(D_FMT), &sample);
	day = strstr(text, "22");
	month = strstr(text, "11");

	return day && month && month < day;
}

bool read_date(const char *argument, struct reading *reading)
{
	return read_time(month_comes_first() ? "%m.%d" : "%d.%m", reading);
}

/* A file that the kernel makes is always new, whatever its time says. */
int64_t file_age(const char *path)
{
	struct timespec now;
	struct statfs system;
	struct stat st;

	if (stat(path, &st) || !S_ISREG(st.st_mode) || statfs(path, &system) ||
	    system.f_type == SYSFS_MAGIC || system.f_type == PROC_SUPER_MAGIC ||
	    system.f_type == DEBUGFS_MAGIC || system.f_type == CGROUP2_SUPER_MAGIC)
		return 0;

	clock_gettime(CLOCK_REALTIME, &now);
	return max(timespec_ms(&now) - timespec_ms(&st.st_mtim), (int64_t)0);
}

bool read_first_line(const char *path, struct reading *reading)
{
	FILE *file = fopen(path, "re");
	char *reason;
	bool good;

	if (!file)
		return no_value(reading, "cannot open %s: %m", path);

	reason = read_text_line(file, path, reading->text, VALUE_SIZE);
	fclose(file);
	reading->age = file_age(path);

	good = !reason || no_value(reading, "%s", reason);
	free(reason);
	return good;
}

struct route {
	char interface[IF_NAMESIZE];
	in_addr_t gateway;
};

static bool find_default_route(struct route *best)
{
	FILE *table = fopen("/proc/net/route", "re");
	unsigned int flags, metric, mask, least = 0;
	struct route route;
	bool found = false;
	char row[256];

	if (!table)
		return false;

	while (fgets(row, sizeof(row), table)) {
		if (sscanf(row, "%15s %*x %x %x %*d %*u %u %x", route.interface, &route.gateway,
			   &flags, &metric, &mask) != 5 || mask || flags & RTF_REJECT)
			continue;

		if (!found || metric < least) {
			*best = route;
			least = metric;
			found = true;
		}
	}
	fclose(table);

	return found;
}

static in_addr_t ipv4(const struct sockaddr *address)
{
	return ((const struct sockaddr_in *)address)->sin_addr.s_addr;
}

/* Of several addresses, the kernel sends from the one in the gateway's network. */
static const struct ifaddrs *find_address(const struct ifaddrs *at, const struct route *route)
{
	const struct ifaddrs *first = NULL;

	for (; at; at = at->ifa_next) {
		if (!at->ifa_addr || at->ifa_addr->sa_family != AF_INET ||
		    strcmp(at->ifa_name, route->interface))
			continue;

		if (!((ipv4(at->ifa_addr) ^ route->gateway) & ipv4(at->ifa_netmask)))
			return at;
		first = first ?: at;
	}

	return first;
}

bool read_address(const char *argument, struct reading *reading)
{
	const struct ifaddrs *found;
	struct route route = { 0 };
	struct ifaddrs *all;
	bool good = true;

	if (!argument && !find_default_route(&route))
		return no_value(reading, "there is no default route");
	if (argument)
		snprintf(route.interface, sizeof(route.interface), "%s", argument);
	if (!if_nametoindex(argument ?: route.interface))
		return no_value(reading, "there is no interface %s", argument ?: route.interface);
	if (getifaddrs(&all))
		return no_value(reading, "cannot list the addresses: %m");

	found = find_address(all, &route);
	if (!found)
		good = no_value(reading, "%s has no IPv4 address", route.interface);
	else if (!(found->ifa_flags & IFF_RUNNING))
		good = no_value(reading, "%s is down", route.interface);
	else
		inet_ntop(AF_INET, &(in_addr_t) { ipv4(found->ifa_addr) }, reading->text,
			  VALUE_SIZE);

	freeifaddrs(all);
	return good;
}

bool read_load(const char *argument, struct reading *reading)
{
	if (!read_first_line("/proc/loadavg", reading))
		return false;

	reading->text[strcspn(reading->text, " ")] = '\0';
	return true;
}

bool read_argument(const char *argument, struct reading *reading)
{
	snprintf(reading->text, VALUE_SIZE, "%s", argument);
	return true;
}
