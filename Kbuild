# SPDX-License-Identifier: GPL-2.0
subdir-ccflags-y += -I$(src)/drivers/include

# The Makefile sets this, and says what it leaves out.
PARLCD_DRIVERS ?= drm auxdisplay $(if $(CONFIG_CHARLCD),charlcd)
export PARLCD_DRIVERS

obj-m += drivers/bus/
obj-m += $(patsubst $(src)/%Kbuild,%,$(wildcard $(PARLCD_DRIVERS:%=$(src)/drivers/%/Kbuild)))
