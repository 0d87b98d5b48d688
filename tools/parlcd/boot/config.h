/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, read so that it can be written back byte for byte. */
#ifndef PARLCD_CONFIG_H
#define PARLCD_CONFIG_H

#include "catalogue/panel.h"

/* The firmware drops the rest of a longer line. */
#define CONFIG_LINE_LIMIT	98

enum line_kind { LINE_OTHER, LINE_OVERLAY, LINE_PARAMETERS };

struct config_line {
	const char *raw;		/* with its line end; an edit replaces this */
	enum line_kind kind;
	const char *value;		/* what follows the = of dtoverlay or dtparam; else all */
	const struct entry *owner;
};

/* A parlcd overlay's dtoverlay line, with the dtparam lines that continue it. */
struct entry {
	struct entry *next;
	struct config *config;
	size_t line;
	const char *filter;		/* the [section] that limits it, or NULL */
	const struct panel *panel;	/* NULL if there is no overlay of that name */
	const char *name;
	const char *parameters;
	const char *problem;		/* of the lines' form, or NULL */
	size_t shared_line;		/* one that also has other parameters, or 0 */
};

struct config {
	const char *path;
	const char *text;
	struct config_line *lines;
	size_t count;
	bool has_bom;
	const char *line_end;
	bool ends_filtered;		/* a line at the end might not apply to every board */
	struct entry *entries;		/* with those of included files, and none under [none] */
};

/* Returns NULL if this machine has none. */
const char *config_default_path(void);
/* Returns why the file cannot be used, or NULL. errno is then 0 if its contents are at fault. */
char *config_read(struct config *config, const char *path);
char *config_folder(const struct config *config);
bool config_has_overlay_file(const struct config *config, const struct panel *panel);
/* FILE:LINE */
char *entry_place(const struct entry *entry);

#endif
