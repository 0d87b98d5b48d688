# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
UDEVDIR ?= /usr/lib/udev
VERSION = $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
DTC ?= dtc
# The unit address only keeps two loads of an overlay apart, so there is no reg.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg

OVERLAYS := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts-overlays/*-overlay.dts))

IS_BUILT := \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
	-name '.*.cmd' -o -name '.*.d' -o -name modules.order \)
DKMS_DIR = $(DESTDIR)/usr/src/parlcd-$(VERSION)
DKMS_SOURCES = Kbuild Makefile dkms.conf scripts/lib/firmware.sh \
	$(shell find drivers -type f ! $(IS_BUILT))
DKMS_SCRIPTS := $(addprefix scripts/,boot-overlays buildable-drivers missing-headers \
	refresh-initramfs target-kernels)

all: modules overlays

modules:
	+@drivers=$$(scripts/buildable-drivers '$(KDIR)' $(KBUILD_EXTRA_SYMBOLS)) && \
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' PARLCD_DRIVERS="$$(echo $$drivers)" modules

overlays: $(OVERLAYS)

dts-overlays/%.dtbo: dts-overlays/%-overlay.dts $(wildcard dts-overlays/*.dtsi)
	@command -v $(DTC) >/dev/null || \
		{ echo 'No $(DTC): sudo apt install device-tree-compiler' >&2; exit 1; }
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $<

tools:
	$(MAKE) -C tools/parlcd

# With DESTDIR, files are only copied: nothing touches apt, DKMS or the boot partition.
ifeq ($(DESTDIR),)
install:
	@PREFIX='$(PREFIX)' scripts/install

uninstall:
	@scripts/uninstall
else
install: overlays
	$(MAKE) -C tools/parlcd PREFIX='$(PREFIX)' install
	for file in $(DKMS_SOURCES); do install -D -m 644 $$file '$(DKMS_DIR)'/$$file || exit; done
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="$(VERSION)"/' '$(DKMS_DIR)/dkms.conf'
	install -D -m 755 -t '$(DKMS_DIR)/scripts' $(DKMS_SCRIPTS)
	install -D -m 644 -t '$(DESTDIR)$(PREFIX)/share/parlcd/overlays' $(OVERLAYS)
	install -D -m 644 -t '$(DESTDIR)$(UDEVDIR)/rules.d' udev/73-parlcd.rules
	install -D -m 755 -t '$(DESTDIR)$(UDEVDIR)' udev/parlcd-name

uninstall:
	$(MAKE) -C tools/parlcd PREFIX='$(PREFIX)' uninstall
	rm -rf '$(DKMS_DIR)' '$(DESTDIR)$(PREFIX)/share/parlcd'
	rm -f '$(DESTDIR)$(UDEVDIR)/rules.d/73-parlcd.rules' '$(DESTDIR)$(UDEVDIR)/parlcd-name'
endif

deb:
	@scripts/build-debs

demo:
	@PANEL='$(PANEL)' PARAMS='$(PARAMS)' tools/sim/demo/run

shell:
	@PANEL='$(PANEL)' PARAMS='$(PARAMS)' tools/sim/demo/run --shell

test:
	@tools/testing/selftests/run $(TESTS)

# The longest tests start first, so that the others run beside them.
test-debug:
	@tools/testing/selftests/run --kernel debug --cpus 2 $(or $(TESTS),debug/ ./)

test-clients:
	@tools/testing/selftests/run clients/

test-install:
	@tools/testing/install/run $(TESTS)

test-kernels:
	@tools/testing/kernels/run

bench:
	@tools/testing/bench/run

docs: tools
	@scripts/make-docs tools/parlcd/parlcd

lint:
	@scripts/lint

clean:
	rm -rf $(OVERLAYS) Module.symvers modules.order .*.cmd .module-common.o out
	find drivers $(IS_BUILT) -delete
	$(if $(wildcard tools/parlcd),$(MAKE) -C tools/parlcd clean)
	rm -rf $(addprefix debian/,.debhelper *.debhelper *.debhelper.log *.substvars \
		debhelper-build-stamp files parlcd-dkms parlcd-tools tmp)

.PHONY: all modules overlays tools install uninstall deb demo shell test test-debug test-clients \
	test-install test-kernels bench docs lint clean
.DELETE_ON_ERROR:
