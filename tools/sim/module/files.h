/* SPDX-License-Identifier: GPL-2.0 */
/* What the chip's and the modules' debugfs files have in common. */
#ifndef SIM_FILES_H
#define SIM_FILES_H

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

/* Hands one write, as a trimmed string, to @store along with the file's own data. */
ssize_t sim_file_write(struct file *file, const char __user *buffer, size_t size,
		       int (*store)(void *data, char *text));

#define SIM_WRITE_OP(name)								\
static ssize_t name##_write(struct file *file, const char __user *buffer, size_t size,	\
			    loff_t *position)						\
{											\
	return sim_file_write(file, buffer, size, name##_store);			\
}

/* Defines name_fops from name_store(). */
#define SIM_WRITE_ONLY_FILE(name)							\
SIM_WRITE_OP(name)									\
static const struct file_operations name##_fops = {					\
	.owner = THIS_MODULE,								\
	.write = name##_write,								\
}

/* Defines name_fops from name_show() and name_store(). */
#define SIM_READ_WRITE_FILE(name)							\
SIM_WRITE_OP(name)									\
static int name##_open(struct inode *inode, struct file *file)				\
{											\
	return single_open(file, name##_show, inode->i_private);			\
}											\
static const struct file_operations name##_fops = {					\
	.owner = THIS_MODULE,								\
	.open = name##_open,								\
	.read = seq_read,								\
	.write = name##_write,								\
	.llseek = seq_lseek,								\
	.release = single_release,							\
}

#endif
