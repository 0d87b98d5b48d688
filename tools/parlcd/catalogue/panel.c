// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <strings.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/panel.h"

/* panels.awk makes the rows from the overlays. */
static const struct panel panels[] = {
#include "panels.inc"
};

const struct panel *panel_at(size_t index)
{
	return index < COUNT_OF(panels) ? &panels[index] : NULL;
}

const struct panel *panel_generic(enum class class)
{
	const struct panel *panel = panels;

	while (panel->class != class || panel->pinout || panel->expander)
		panel++;
	return panel;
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
		    (panels[i].expander <= PCF8574 &&
		     same_name(name, strchr(panels[i].compatible, ',') + 1)))
			return &panels[i];
	return NULL;
}

static bool fits(const struct panel *panel, const char *node, const char *compatible)
{
	/* Only its name tells a display on an expander's lines from one on the header. */
	if (panel->expander > PCF8574 && !after(node, format(OVERLAY_PREFIX "%s@", panel->name)))
		return false;

	if (!strcmp(compatible, "winstar,ws0010"))
		compatible = "sitronix,st7066u";
	else if (!strcmp(compatible, "parlcd,ws0010-pcf8574"))
		compatible = "parlcd,hd44780-pcf8574";
	return !strcmp(compatible, panel->compatible);
}

const struct panel *panel_of_node(const char *node, const char *compatibles, size_t size)
{
	for (size_t at = 0; memchr(compatibles + at, '\0', size - at);
	     at += strlen(compatibles + at) + 1)
		for (size_t i = 0; i < COUNT_OF(panels); i++)
			if (fits(&panels[i], node, compatibles + at))
				return &panels[i];
	return NULL;
}

char *panel_list(void)
{
	char *modules = "", *backpacks = "", *generic = "";

	for (const struct panel *panel = panels; panel < panels + COUNT_OF(panels); panel++) {
		if (panel->pinout)
			modules = format("%s  %-18s%s, %ux%u\n", modules, panel->name, panel->part,
					 panel->size.width, panel->size.height);
		else if (panel->expander)
			backpacks = format("%s  %-18s%s I2C backpack\n", backpacks, panel->name,
					   panel->part);
		else
			generic = format("%s%s%s", generic, *generic ? ", " : "", panel->name);
	}
	return format("PANEL is one of:\n%s%sor, for any other module, its controller:\n  %s",
		      modules, backpacks, generic);
}
