// SPDX-License-Identifier: GPL-2.0
/* Applies overlays while it is loaded. Mainline gives user space no way of its own to. */
#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

static int overlay_ids[4];
static unsigned int overlay_count;

static int apply_overlay(const char *path, const struct kernel_param *parameter)
{
	void *blob = NULL;
	ssize_t size;
	int err, id = 0;

	if (overlay_count == ARRAY_SIZE(overlay_ids))
		return -ENOSPC;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_FIRMWARE);
	if (size < 0)
		return size;

	err = of_overlay_fdt_apply(blob, size, &id, NULL);
	vfree(blob);
	if (err)
		of_overlay_remove(&id);
	else
		overlay_ids[overlay_count++] = id;

	return err;
}
module_param_call(file, apply_overlay, NULL, NULL, 0200);
MODULE_PARM_DESC(file, "the path of a .dtbo file; each write applies one more");

static void __exit loader_exit(void)
{
	while (overlay_count)
		WARN_ON(of_overlay_remove(&overlay_ids[--overlay_count]));
}
module_exit(loader_exit);

MODULE_DESCRIPTION("Applies a device tree overlay, for tests");
MODULE_LICENSE("GPL");
