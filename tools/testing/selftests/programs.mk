# SPDX-License-Identifier: GPL-2.0
# Builds the test programs in O, for the runner. HARNESS is the kernel's selftests folder.

CC := $(CROSS_COMPILE)gcc
CPPFLAGS := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -Ilib -Ilib/mpu -isystem $(HARNESS) -MMD -MP
CFLAGS := -O2 -Wall -pthread
LIBRARY := $(patsubst %.c,$(O)/%.o,$(wildcard lib/*.c lib/*/*.c))

$(O)/%.o: %.c programs.mk
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/%.test: $(O)/%.o $(LIBRARY)
	$(CC) $(CFLAGS) -static -o $@ $^ -lm

# The test of the compat ioctls is a 32-bit program, whatever the kernel is.
ifneq ($(CROSS_COMPILE),arm-linux-gnueabihf-)
.PHONY: $(O)/drm/compat.test
$(O)/drm/compat.test:
	$(MAKE) -f programs.mk O=$(O)/32 CROSS_COMPILE=arm-linux-gnueabihf- $(O)/32/drm/compat.test
	install -D $(O)/32/drm/compat.test $@
endif

# What a shell test's NAME.programs lists, built as a user would. LIBDRM holds Debian's packages.
$(O)/programs/%: ../../../%.c programs.mk
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -o $@ $< -isystem $(LIBDRM)/usr/include \
		-isystem $(LIBDRM)/usr/include/libdrm -L $(LIBDRM)/usr/lib/$(CROSS_COMPILE:-=) -ldrm

-include $(wildcard $(O)/*.d $(O)/*/*.d $(O)/*/*/*.d)

.SECONDARY:
.DELETE_ON_ERROR:
