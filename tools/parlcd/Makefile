# SPDX-License-Identifier: GPL-2.0

PREFIX ?= /usr/local
# Where the objects and the program go.
O ?= .
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

LIBRARIES := libgpiod libdrm libpng libjpeg libexif libgif libwebp libwebpdemux zlib
LIBRARIES += freetype2 vterm
PACKAGES := pkgconf libgpiod-dev libdrm-dev libpng-dev libjpeg-dev libexif-dev zlib1g-dev \
	libfdt-dev libgif-dev libwebp-dev
# For text: its libraries, and the fonts that text/font_choice.c names.
PACKAGES += libfreetype-dev libvterm-dev xfonts-base fonts-dejavu-core
VERSION ?= $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)

ifneq ($(filter-out clean uninstall packages,$(or $(MAKECMDGOALS),all)),)
# Debian 12's libfdt has no file for pkg-config.
ifneq ($(shell $(PKG_CONFIG) --exists $(LIBRARIES) 2>/dev/null && \
	$(CC) $(CPPFLAGS) -include libfdt.h -E - </dev/null >/dev/null 2>&1 && echo found),found)
$(error The parlcd command needs libraries: sudo apt install $(PACKAGES))
endif
GPIO := $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod && echo 2 || echo 1)
LIBRARY_CFLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES)))
LIBRARY_LIBS := $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) -lfdt -lm
endif

# $(O) is searched first, since a build in this folder may have left an older panels.inc.
OWN_CFLAGS := -std=gnu11 -iquote $(O) -iquote . -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -MMD -MP \
	-Wall -Wextra -Wshadow -Wno-unused-parameter -Wno-missing-field-initializers
SOURCES := $(filter-out devices/gpio%.c,$(wildcard *.c */*.c)) devices/gpio$(GPIO).c
OVERLAYS := $(sort $(wildcard ../../dts-overlays/*-overlay.dts))
OBJECTS := $(SOURCES:%.c=$(O)/%.o)

PROGRAM := $(DESTDIR)$(PREFIX)/bin/parlcd
MANUAL := $(DESTDIR)$(PREFIX)/share/man/man1/parlcd.1
COMPLETION := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/parlcd

all: $(O)/parlcd

$(O)/parlcd: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARY_LIBS)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(OWN_CFLAGS) $(LIBRARY_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/main.o: OWN_CFLAGS += -DVERSION='"$(VERSION)"'
$(O)/main.o: ../../dkms.conf

$(O)/catalogue/panel.o: $(O)/panels.inc

# The folder's own date changes when an overlay is taken away.
$(O)/panels.inc: catalogue/panels.awk $(OVERLAYS) ../../dts-overlays
	@mkdir -p $(@D)
	awk -f $< $(OVERLAYS) >$@

install: $(O)/parlcd
	install -D -m 755 $(O)/parlcd '$(PROGRAM)'
	install -D -m 644 parlcd.1 '$(MANUAL)'
	install -D -m 644 completion.bash '$(COMPLETION)'

uninstall:
	rm -f '$(PROGRAM)' '$(MANUAL)' '$(COMPLETION)'

packages:
	@echo $(PACKAGES)

clean:
	rm -f $(O)/parlcd $(O)/panels.inc $(O)/*.[od] $(O)/*/*.[od]

-include $(OBJECTS:.o=.d)

.PHONY: all install uninstall packages clean
.DELETE_ON_ERROR:
