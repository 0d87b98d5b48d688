# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# QEMU's virt machine. The kernel logs to the UART; the command has a virtio console to itself,
# and /out leaves as a tar archive through a second port.

BASE_MEMORY_MIB=768

# Sets machine: the part of QEMU's command line that shapes the tree.
describe_virt() {
	case $arch in
	# A 1 GHz counter lets the guest tell single nanoseconds.
	arm64) machine=(qemu-system-aarch64 -M virt -cpu "$cpu,cntfrq=1000000000") ;;
	armhf) machine=(qemu-system-arm -M 'virt,highmem=off' -cpu "$cpu") ;;
	*) die "the $kernel kernel is only compiled for, never booted" ;;
	esac
	machine+=(-smp "${option[cpus]}" -nodefaults -display none)
}

dump_machine_tree() {
	quietly "${machine[@]}" -machine "dumpdtb=$1"
}

# connect_virt CONSOLE_BACKEND: sets devices.
connect_virt() {
	local initramfs_mib=$(($(stat -c %s "$run_dir/initramfs") >> 20))

	# The archive and its files are in memory at once, and the files may fill only half.
	devices=(
		-m $((BASE_MEMORY_MIB + 4 * initramfs_mib))
		-serial file:kernel.log
		-device virtio-serial-device
		-chardev "$1,id=console" -device 'virtconsole,chardev=console'
		-chardev 'file,path=out.tar,id=out' -device 'virtserialport,chardev=out,nr=1'
	)
	# Devices are numbered from the last, and the guest expects its ports on the first.
	if [[ -v option[monitor] ]]; then
		devices=(-global virtio-mmio.force-legacy=false
			-device 'virtio-gpu-device,xres=640,yres=480' "${devices[@]}")
	fi
	kernel_words=(console=ttyAMA0 "${kernel_words[@]}")
}
