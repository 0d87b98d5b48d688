// SPDX-License-Identifier: GPL-2.0
/* parlcd show */
#include "commands/canvas.h"
#include "commands/commands.h"
#include "pictures/read.h"

int run_show(const struct arguments *args)
{
	struct canvas canvas = canvas_choose(args);
	struct image source = image_read(args->words[0], canvas.size);
	struct image image = image_fit(&source, canvas.size, args->option[OPT_FILL]);

	if (args->option[OPT_NO_DITHER])
		image_threshold(&image);
	else
		image_dither(&image);

	if (args->option[OPT_INVERT])
		image_negate(&image);

	canvas_show(&canvas, &image);
	return 0;
}
