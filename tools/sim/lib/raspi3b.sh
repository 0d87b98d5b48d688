# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# QEMU's Raspberry Pi 3, with the kernel's tree for that board. Overlays use the Pi's own GPIO
# driver, so no module is simulated; registers.trace lists every write to a device instead.

describe_raspi3b() {
	[[ $kernel == 6.12 ]] || die "--machine raspi3b boots only the 6.12 kernel"
	((!${#cases[@]})) || die "--machine raspi3b takes no cases"
	machine=(qemu-system-aarch64 -M raspi3b -nodefaults -display none)
	# This machine neither powers off nor reboots.
	option[end]=halt
}

make_raspi3b_tree() {
	local overlay node attach=()

	mkdir guest
	cp "$(find "$boot_dir/" -name bcm2837-rpi-3-b.dtb -print -quit)" case.dtb
	# Debian compiles the tree without its labels; the Pi's firmware has them.
	fdtput -p -t s case.dtb /__symbols__ gpio /soc/gpio@7e200000
	fdtput -r case.dtb /soc/serial@7e201000/bluetooth
	for overlay in "${overlays[@]}"; do
		apply_overlay "$overlay"
	done
	mv case.dtb tree.dtb
}

# The kernel logs to the PL011, and the command has the mini UART.
connect_raspi3b() {
	devices=(
		-serial file:kernel.log
		-chardev "$1,id=console" -serial chardev:console
		-trace memory_region_ops_write -D registers.trace
	)
	kernel_words=(console=ttyAMA0 "${kernel_words[@]}")
}
