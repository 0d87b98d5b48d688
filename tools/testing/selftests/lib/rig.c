// SPDX-License-Identifier: GPL-2.0
/* Binding and unbinding the devices of a case. */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define PLATFORM	"/sys/bus/platform"
#define DEVICES		PLATFORM "/devices"
#define I2C		"/sys/bus/i2c"
#define SIMULATOR	"/sys/kernel/debug/parlcd-sim"
/* A link to the name of the open case, which outlives a test that dies. */
#define OPEN_CASE	"/tmp/rig-case"
/* A bind has the kernel retry its consumers, which must not overlap a test's own probe. */
#define DEFERRED_PROBES_MS	20

/* In the order in which they can be bound. */
enum role { CHIP, ADAPTER, BACKPACK, SOURCE, BACKLIGHT, DISPLAY };

static bool alias_has(const char *sysfs, const char *text)
{
	char alias[256];

	file_read(sysfs, "modalias", alias, sizeof(alias));
	return strstr(alias, text);
}

static enum role role_of(const char *sysfs)
{
	if (alias_has(sysfs, "Cparlcd,sim-gpio"))
		return CHIP;
	if (alias_has(sysfs, "Cparlcd,sim-i2c"))
		return ADAPTER;
	if (alias_has(sysfs, "Cnxp,pcf8574") || alias_has(sysfs, "Cmicrochip,mcp230"))
		return BACKPACK;
	if (alias_has(sysfs, "Cregulator-fixed") || alias_has(sysfs, "Cpwm-gpio"))
		return SOURCE;
	if (alias_has(sysfs, "Cgpio-backlight") || alias_has(sysfs, "Cpwm-backlight"))
		return BACKLIGHT;
	return DISPLAY;
}

static bool is_bound(const char *sysfs)
{
	char path[PATH_MAX];

	/* The link appears before the probe runs. This write waits for the probe's lock. */
	file_write(sysfs, "power/control", "auto");
	snprintf(path, sizeof(path), "%s/driver", sysfs);
	return !access(path, F_OK);
}

static const char *device_name(const char *sysfs)
{
	return strrchr(sysfs, '/') + 1;
}

static bool is_on_i2c(const char *sysfs)
{
	return strchr(sysfs + strlen(DEVICES "/"), '/');
}

static bool bind(const char *sysfs)
{
	if (!is_on_i2c(sysfs))
		file_write(sysfs, "driver_override",
			   alias_has(sysfs, "Cparlcd,sim-hd44780-by-name") ? "hd44780" : "\n");
	file_try_write(is_on_i2c(sysfs) ? I2C : PLATFORM, "drivers_probe", device_name(sysfs));
	return is_bound(sysfs);
}

static void must_bind(const char *sysfs, void *unused)
{
	if (!bind(sysfs)) {
		errno = 0;
		die("%s did not bind", device_name(sysfs));
	}

	sleep_ms(DEFERRED_PROBES_MS);
}

/* I2C has no driver_override with which to hold the adapter's devices back. */
static void bind_adapter_alone(const char *sysfs, void *unused)
{
	file_write(I2C, "drivers_autoprobe", "0");
	must_bind(sysfs, NULL);
	file_write(I2C, "drivers_autoprobe", "1");
}

static void release(const char *sysfs, void *unused)
{
	if (!is_on_i2c(sysfs))
		file_write(sysfs, "driver_override", "none");
	if (is_bound(sysfs))
		file_write(sysfs, "driver/unbind", device_name(sysfs));
}

static void visit_devices(const char *name, enum role role,
			  void (*visit)(const char *sysfs, void *data), void *data)
{
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), DEVICES "/%s:*", name);
	if (glob(pattern, 0, NULL, &found))
		die("there is no case %s", name);
	snprintf(pattern, sizeof(pattern), DEVICES "/%s:i2c*/i2c-*/[0-9]*-*", name);
	if (role > ADAPTER)
		glob(pattern, GLOB_APPEND, NULL, &found);

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (role_of(found.gl_pathv[i]) == role)
			visit(found.gl_pathv[i], data);

	globfree(&found);
}

static void close_case(void)
{
	char name[NAME_MAX] = "";

	if (readlink(OPEN_CASE, name, sizeof(name) - 1) < 0)
		return;

	for (int role = DISPLAY; role >= CHIP; role--)
		visit_devices(name, role, release, NULL);
	unlink(OPEN_CASE);
}

/* A display is named after its I2C address or RS pin, which pairs it with an attached module. */
struct placement {
	struct rig *rig;
	unsigned long unit[RIG_MAX_LCDS];
	unsigned int attached;
};

static struct rig_lcd *add_lcd(struct rig *rig)
{
	errno = 0;
	if (rig->count == RIG_MAX_LCDS)
		die("case %s has too many displays", rig->name);

	return &rig->lcd[rig->count++];
}

static void place_display(const char *sysfs, void *data)
{
	const char *unit = strrchr(sysfs, is_on_i2c(sysfs) ? '-' : '@');
	struct placement *placement = data;
	struct rig_lcd *lcd = NULL;

	for (unsigned int i = 0; unit && i < placement->attached; i++)
		if (placement->unit[i] == strtoul(unit + 1, NULL, 16) &&
		    !placement->rig->lcd[i].sysfs[0] && !lcd)
			lcd = &placement->rig->lcd[i];

	lcd = lcd ?: add_lcd(placement->rig);
	snprintf(lcd->sysfs, sizeof(lcd->sysfs), "%s", sysfs);
	snprintf(lcd->device, sizeof(lcd->device), "%s", device_name(sysfs));
}

static void attach_modules(struct placement *placement, const char *sim_words)
{
	struct rig *rig = placement->rig;
	char lines[2048], attach[1024];
	char *rest = lines;
	char *line;

	file_read("/cases", rig->name, lines, sizeof(lines));
	while ((line = strsep(&rest, "\n")) && *line) {
		const char *key = strstr(line, " addr=") ?: strstr(line, " rs=");
		char folder[sizeof(rig->lcd->sim)];

		snprintf(attach, sizeof(attach), "%s %s", line, sim_words ?: "");
		file_write(rig->sim, "attach", attach);
		snprintf(folder, sizeof(folder), "%s/lcd%u", rig->sim, placement->attached);
		memcpy(add_lcd(rig)->sim, folder, sizeof(folder));
		placement->unit[placement->attached++] =
			key ? strtoul(strchr(key, '=') + 1, NULL, 0) : ULONG_MAX;
	}
}

void rig_open(struct rig *rig, const char *name, const char *sim_words)
{
	struct placement placement = { .rig = rig };

	close_case();
	memset(rig, 0, sizeof(*rig));
	snprintf(rig->name, sizeof(rig->name), "%s", name);
	snprintf(rig->sim, sizeof(rig->sim), SIMULATOR "/%s:gpio", name);

	visit_devices(name, CHIP, must_bind, NULL);
	if (symlink(name, OPEN_CASE))
		die("cannot make " OPEN_CASE);

	attach_modules(&placement, sim_words);
	visit_devices(name, ADAPTER, bind_adapter_alone, NULL);
	visit_devices(name, DISPLAY, place_display, &placement);
}

void rig_bind_suppliers(struct rig *rig)
{
	visit_devices(rig->name, BACKPACK, must_bind, NULL);
	visit_devices(rig->name, SOURCE, must_bind, NULL);
	visit_devices(rig->name, BACKLIGHT, must_bind, NULL);
}

void rig_start(struct rig *rig, const char *name, const char *sim_words)
{
	rig_open(rig, name, sim_words);
	rig_bind_suppliers(rig);
	for (unsigned int i = 0; i < rig->count; i++)
		must_bind(rig->lcd[i].sysfs, NULL);
}

void rig_close(struct rig *rig)
{
	close_case();
	rig->count = 0;
}

bool rig_bind(const struct rig_lcd *lcd)
{
	return bind(lcd->sysfs);
}

bool rig_is_bound(const struct rig_lcd *lcd)
{
	return is_bound(lcd->sysfs);
}

void rig_unbind(const struct rig_lcd *lcd)
{
	release(lcd->sysfs, NULL);
}

bool rig_is_at_rest(const struct rig_lcd *lcd)
{
	if (!rig_state(lcd, "powered"))
		return !rig_state(lcd, "high_lines");

	return !rig_state(lcd, "display_on") && rig_state(lcd, "parked");
}
