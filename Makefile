# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
DTC ?= dtc
# The unit address only keeps two loads of an overlay apart, so there is no reg.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg

OVERLAYS := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts-overlays/*-overlay.dts))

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

demo:
	@PANEL='$(PANEL)' PARAMS='$(PARAMS)' tools/sim/demo/run

shell:
	@PANEL='$(PANEL)' PARAMS='$(PARAMS)' tools/sim/demo/run --shell

test:
	@tools/testing/selftests/run $(TESTS)

test-debug:
	@tools/testing/selftests/run --kernel debug --cpus 2 $(or $(TESTS),./ debug/)

test-clients:
	@tools/testing/selftests/run clients/

test-kernels:
	@tools/testing/kernels/run

bench:
	@tools/testing/bench/run

lint:
	@scripts/lint

clean:
	rm -rf $(OVERLAYS) Module.symvers modules.order .*.cmd .module-common.o out
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
		-name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete

.PHONY: all modules overlays tools demo shell test test-debug test-clients test-kernels \
	bench lint clean
.DELETE_ON_ERROR:
