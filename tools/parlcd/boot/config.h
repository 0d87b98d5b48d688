/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, read so that it can be written back byte for byte. */
#ifndef PARLCD_CONFIG_H
#define PARLCD_CONFIG_H

#include "boot/filter.h"
#include "catalogue/setup.h"

/* The firmware drops the rest of a longer line. */
#define CONFIG_LINE_LIMIT	98

enum line_kind { LINE_OTHER, LINE_OVERLAY, LINE_PARAMETERS };

struct config_line {
	const struct config_line *next;	/* that the firmware reads, in whichever file */
	const struct config *config;
	const char *raw;		/* with its line end; an edit replaces this */
	enum line_kind kind;
	const char *value;		/* what follows the = of dtoverlay or dtparam; else all */
	const struct filter *filter;
	const struct entry *owner;
};

/* A parlcd overlay's dtoverlay line, with the dtparam lines that continue it. */
struct entry {
	struct entry *next;
	const struct config_line *line;
	const struct panel *panel;	/* NULL if there is no overlay of that name */
	const char *name;
	const char *parameters;
	const char *problem;		/* of the lines' form, or NULL */
	const struct config_line *shared_line;	/* one that also has other parameters */
};

struct config {
	const char *path;
	const char *text;
	struct config_line *lines;
	size_t count;
	bool has_bom;
	const char *line_end;
	bool ends_filtered;		/* a line at the end might not apply to every board */

	/* These two lists go through included files, and leave out what is under [none]. */
	const struct config_line *first;
	struct entry *entries;
};

/* Returns NULL if this machine has none. */
const char *config_default_path(void);
/* Returns why the file cannot be used, or NULL. errno is then 0 if its contents are at fault. */
char *config_read(struct config *config, const char *path);
char *config_folder(const struct config *config);
/* Whether this machine boots from the file, which may be an included one. */
bool config_is_running(const struct config *config);
/* Returns a warning if the kernel's own overlay for text displays is there too, or NULL. */
const char *config_dev_lcd_rival(const struct config *config, const struct panel *panel,
				 const struct filter *filter);

/* FILE:LINE */
char *line_place(const struct config_line *line);
/* The name in a dtoverlay line. */
char *line_overlay(const struct config_line *line);
/* The value, without the name of a dtoverlay line. */
const char *line_parameters(const struct config_line *line);
/* A faulty entry is read as far as it makes sense. It must have a panel. */
struct setup entry_setup(const struct entry *entry);

#endif
