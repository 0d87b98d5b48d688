// SPDX-License-Identifier: GPL-2.0
/* Applies an overlay while it is loaded. Mainline gives user space no way of its own to. */
#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

static char *file;
module_param(file, charp, 0);
MODULE_PARM_DESC(file, "the path of a .dtbo file");

static int overlay_id;

static int __init loader_init(void)
{
	void *blob = NULL;
	ssize_t size;
	int err;

	size = kernel_read_file_from_path(file, 0, &blob, SZ_1M, NULL, READING_FIRMWARE);
	if (size < 0)
		return size;

	err = of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
	vfree(blob);
	if (err)
		of_overlay_remove(&overlay_id);

	return err;
}
module_init(loader_init);

static void __exit loader_exit(void)
{
	WARN_ON(of_overlay_remove(&overlay_id));
}
module_exit(loader_exit);

MODULE_DESCRIPTION("Applies a device tree overlay, for tests");
MODULE_LICENSE("GPL");
