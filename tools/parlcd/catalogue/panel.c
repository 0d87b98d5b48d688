// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <strings.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/panel.h"

#define DATA	"DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"

/* Figures: sections 1.4, 1.6 and 2.2 of each module's datasheet. */
static const struct panel panels[] = {
	[T6963] = { "t6963", "T6963C", "toshiba,t6963c", T6963, { 240, 64 } },
	[LC7981] = { "lc7981", "LC7981", "sanyo,lc7981", LC7981, { 240, 64 } },
	[KS0108] = { "ks0108", "KS0108", "samsung,ks0108", KS0108, { 128, 64 } },
	[HD44780] = { "hd44780", "HD44780", "sitronix,st7066u", HD44780, { 16, 2 } },
	{
		"pg24064lru", "PG24064LRU-EGAHP5Q", "powertip,pg24064lru", T6963, { 240, 64 },
		.pinout = "FG VSS VDD VO /WR /RD /CE C/D VEE /RESET " DATA " FS NC",
		.supply = "4.5 to 5.5 V, up to 30 mA",
		.logic_high_mv = 2800,
		.contrast_mv = 11600,
		.backlight_mv = 4200,
		.backlight_ma = 140,
	}, {
		"pg24064wru", "PG24064WRU-AYA-HL1", "powertip,pg24064wru", LC7981, { 240, 64 },
		.pinout = "VSS VDD VO RS R/W E " DATA " /CS /RESET VEE NC A K",
		.supply = "4.75 to 5.25 V, up to 45 mA",
		.logic_high_mv = 2200,
		.contrast_mv = 10200,
		.backlight_mv = 3300,
		.backlight_ma = 80,
	}, {
		"pg12864lrs", "PG12864LRS-KCN-H-Q", "powertip,pg12864lrs", KS0108, { 128, 64 },
		.pinout = "VSS VDD VO D/I R/W E " DATA " CS1 CS2 /RESET VOUT A K",
		.supply = "4.5 to 5.5 V, about 5 mA",
		.logic_high_mv = 3500,
		.contrast_mv = 12400,
		.backlight_mv = 4200,
		.backlight_ma = 390,
	}, {
		"pg12864lru", "PG12864LRU-KCN-H-Q", "powertip,pg12864lru", KS0108, { 128, 64 },
		.pinout = "VSS VDD VO D/I R/W E " DATA " CS1 CS2 /RESET VOUT A K",
		.supply = "4.5 to 5.5 V, up to 6.5 mA",
		.logic_high_mv = 3500,
		.contrast_mv = 12500,
		.backlight_mv = 4200,
		.backlight_ma = 390,
	}, {
		"pc2402lrs", "PC2402LRS-AWA-B", "powertip,pc2402lrs", HD44780, { 24, 2 },
		.pinout = "VSS VDD VO RS R/W E " DATA,
		.supply = "4.5 to 5.5 V, about 1.5 mA",
		.logic_high_mv = 3500,
		.contrast_mv = 4000,
		.backlight_mv = 4200,
		.backlight_ma = 150,
	},
};

const struct panel *panel_at(size_t index)
{
	return index < COUNT_OF(panels) ? &panels[index] : NULL;
}

const struct panel *panel_generic(enum class class)
{
	return &panels[class];
}

/* Labels differ in their letter case, hyphens and spaces. */
static bool same_name(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, "- ");
		b += strspn(b, "- ");
		if (tolower((unsigned char)*a) != tolower((unsigned char)*b))
			return false;
		if (!*a)
			return true;
	}
}

const struct panel *panel_find(const char *name)
{
	if (!strncasecmp(name, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX)))
		name += strlen(OVERLAY_PREFIX);

	for (size_t i = 0; i < COUNT_OF(panels); i++)
		if (same_name(name, panels[i].name) || same_name(name, panels[i].part) ||
		    same_name(name, strchr(panels[i].compatible, ',') + 1))
			return &panels[i];
	return NULL;
}

const struct panel *panel_compatible_with(const char *list, size_t size)
{
	for (size_t at = 0; memchr(list + at, '\0', size - at); at += strlen(list + at) + 1)
		for (size_t i = 0; i < COUNT_OF(panels); i++)
			if (!strcmp(list + at, panels[i].compatible))
				return &panels[i];
	return NULL;
}

char *panel_list(void)
{
	char *modules = "", *generic = "";

	for (const struct panel *panel = panels; panel < panels + COUNT_OF(panels); panel++) {
		if (panel->pinout)
			modules = format("%s  %-12s%s, %ux%u\n", modules, panel->name, panel->part,
					 panel->size.width, panel->size.height);
		else
			generic = format("%s%s%s", generic, *generic ? ", " : "", panel->name);
	}
	return format("PANEL is one of:\n%s  %s: any other module with that controller", modules,
		      generic);
}
