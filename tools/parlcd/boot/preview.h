/* SPDX-License-Identifier: GPL-2.0 */
/* What another project's overlay will make of a tree, from its file on the boot partition. */
#ifndef PARLCD_PREVIEW_H
#define PARLCD_PREVIEW_H

#include "boot/config.h"
#include "boot/tree.h"

/*
 * Returns a blob for the caller to free. @parameters is PARAM,PARAM..
 * Returns NULL if there is no such file, or only the firmware can tell which pins it takes.
 */
void *overlay_preview(const struct config *config, const struct tree *tree, const char *name,
		      const char *parameters);

#endif
