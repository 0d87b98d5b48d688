// SPDX-License-Identifier: GPL-2.0
/* Misbehaves on request, to prove that the launcher notices. */
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/slab.h>

static char *fault = "";
module_param(fault, charp, 0);
MODULE_PARM_DESC(fault, "error-message, warn-at-power-off, oops or use-after-free");

static int *faulty_pointer;

static int warn(struct notifier_block *block, unsigned long event, void *data)
{
	WARN_ON(true);
	return NOTIFY_DONE;
}

static struct notifier_block warn_at_power_off = { .notifier_call = warn };

static int __init faulty_init(void)
{
	if (!strcmp(fault, "warn-at-power-off"))
		return register_reboot_notifier(&warn_at_power_off);

	if (!strcmp(fault, "oops"))
		return *READ_ONCE(faulty_pointer);

	if (!strcmp(fault, "use-after-free")) {
		faulty_pointer = kzalloc(sizeof(*faulty_pointer), GFP_KERNEL);
		kfree(faulty_pointer);
		pr_info("faulty: read %d\n", *READ_ONCE(faulty_pointer));
		return 0;
	}

	pr_err("faulty: error -EINVAL: an ordinary error message\n");
	return 0;
}
module_init(faulty_init);

MODULE_DESCRIPTION("Faults for the launcher's test");
MODULE_LICENSE("GPL");
