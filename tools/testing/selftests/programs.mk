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

# What a shell test's NAME.programs lists, built as a user would. LIBDRM holds Debian's packages.
$(O)/programs/%: ../../../%.c programs.mk
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -o $@ $< -isystem $(LIBDRM)/usr/include \
		-isystem $(LIBDRM)/usr/include/libdrm -L $(LIBDRM)/usr/lib/$(CROSS_COMPILE:-=) -ldrm

-include $(wildcard $(O)/*.d $(O)/*/*.d $(O)/*/*/*.d)

.SECONDARY:
.DELETE_ON_ERROR:
