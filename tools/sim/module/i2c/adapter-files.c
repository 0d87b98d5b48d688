// SPDX-License-Identifier: GPL-2.0
/* An adapter's folder in debugfs. */
#include <linux/string.h>

#include "adapter.h"
#include "chip.h"
#include "files.h"

static u64 total(const u64 *by_address)
{
	u64 sum = 0;

	for (unsigned int address = 0; address < SIM_ADDRESSES; address++)
		sum += by_address[address];
	return sum;
}

static int counters_show(struct seq_file *out, void *unused)
{
	struct sim_adapter *adapter = out->private;
	const struct sim_adapter_counters *counters = &adapter->counters;
	unsigned long flags;

	sim_chip_lock(adapter->chip, &flags);
	seq_printf(out, "messages %llu\n", counters->messages);
	seq_printf(out, "reads %llu\n", total(counters->reads));
	seq_printf(out, "writes %llu\n", total(counters->writes));
	seq_printf(out, "errors %llu\n", counters->errors);
	seq_printf(out, "bytes %llu\n", counters->bytes);
	seq_printf(out, "bus_ns %llu\n", counters->bus_ns);
	seq_printf(out, "longest_ns %llu\n", counters->longest_ns);
	sim_chip_unlock(adapter->chip, flags);
	return 0;
}

static int counters_store(void *data, char *text)
{
	struct sim_adapter *adapter = data;
	unsigned long flags;

	sim_chip_lock(adapter->chip, &flags);
	memset(&adapter->counters, 0, sizeof(adapter->counters));
	sim_chip_unlock(adapter->chip, flags);
	return 0;
}

SIM_READ_WRITE_FILE(counters);

static int show_by_address(struct seq_file *out, bool reads)
{
	struct sim_adapter *adapter = out->private;
	const u64 *counts = reads ? adapter->counters.reads : adapter->counters.writes;
	unsigned long flags;

	sim_chip_lock(adapter->chip, &flags);
	for (unsigned int address = 0; address < SIM_ADDRESSES; address++)
		seq_printf(out, "0x%02x %llu\n", address, counts[address]);
	sim_chip_unlock(adapter->chip, flags);
	return 0;
}

static int reads_show(struct seq_file *out, void *unused)
{
	return show_by_address(out, true);
}
DEFINE_SHOW_ATTRIBUTE(reads);

static int writes_show(struct seq_file *out, void *unused)
{
	return show_by_address(out, false);
}
DEFINE_SHOW_ATTRIBUTE(writes);

static int inject(struct sim_adapter_faults *faults, char *words)
{
	const char *name = strsep(&words, " ");
	u32 nth = 1, after = U32_MAX;

	if (!strcmp(name, "cut")) {
		if ((words && (kstrtou32(strsep(&words, " "), 0, &nth) || !nth)) ||
		    (words && kstrtou32(words, 0, &after)))
			return -EINVAL;

		faults->messages_to_cut = nth;
		faults->cut_after = after;
	} else if (!words && !strcmp(name, "fail")) {
		faults->failing = true;
	} else if (!words && !strcmp(name, "mend")) {
		*faults = (struct sim_adapter_faults) { };
	} else {
		return -EINVAL;
	}

	return 0;
}

static int fault_store(void *data, char *text)
{
	struct sim_adapter *adapter = data;
	unsigned long flags;
	int err;

	sim_chip_lock(adapter->chip, &flags);
	err = inject(&adapter->faults, text);
	sim_chip_unlock(adapter->chip, flags);
	return err;
}

SIM_WRITE_ONLY_FILE(fault);

static void remove_files(void *folder)
{
	debugfs_remove(folder);
}

int sim_adapter_add_files(struct sim_adapter *adapter, struct device *dev)
{
	struct dentry *folder = debugfs_create_dir(dev_name(dev), sim_root);

	debugfs_create_file("counters", 0600, folder, adapter, &counters_fops);
	debugfs_create_file("reads", 0400, folder, adapter, &reads_fops);
	debugfs_create_file("writes", 0400, folder, adapter, &writes_fops);
	debugfs_create_file("fault", 0200, folder, adapter, &fault_fops);
	return devm_add_action_or_reset(dev, remove_files, folder);
}
