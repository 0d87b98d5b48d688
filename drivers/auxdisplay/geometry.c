// SPDX-License-Identifier: GPL-2.0
/* A text module's geometry, from its compatible and its properties. */

#include <linux/device.h>

#include <parlcd/property.h>

#include "geometry.h"

#define MAX_ROWS	4

/* @geometry holds a known part's size, or zeroes. */
int parlcd_geometry_read(struct parlcd_geometry *geometry, struct device *dev)
{
	int err;

	err = parlcd_size_u32(dev, "display-width-chars", 1, TEXT_LINE_CELLS, &geometry->columns) ?:
	      parlcd_size_u32(dev, "display-height-chars", 1, MAX_ROWS, &geometry->rows) ?:
	      parlcd_optional_flag(dev, "parlcd,split-line", &geometry->split);
	if (err)
		return err;

	if (geometry->split && (geometry->rows > 1 || geometry->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "parlcd,split-line is set for %ux%u; allowed: one row of an even width\n",
				     geometry->columns, geometry->rows);

	geometry->chips = 1;
	geometry->lines = geometry->rows > 1 || geometry->split ? TEXT_LINES : 1;
	geometry->span = geometry->columns;

	if (geometry->split)
		geometry->span /= 2;
	else if (geometry->rows > TEXT_LINES && 2 * geometry->columns > TEXT_LINE_CELLS)
		geometry->chips = 2;
	else if (geometry->rows > TEXT_LINES)
		geometry->span *= 2;

	return 0;
}
