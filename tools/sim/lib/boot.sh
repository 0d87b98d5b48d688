# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# Runs QEMU in run_dir, and waits for the guest to end.

KERNEL_WORDS=(
	# Every message reaches the log, also those of suspend and of user space.
	ignore_loglevel no_console_suspend printk.devkmsg=on
	# A crash ends the run at once.
	oops=panic panic=-1
	# Time that an emulator need not spend.
	nokaslr mitigations=off cryptomgr.notests audit=0 suspend.pm_test_delay=0
	initcall_blacklist=jent_mod_init
)

qemu_pid=

stop_qemu() {
	[[ -z $qemu_pid ]] || kill "$qemu_pid" 2>/dev/null || true
}

# follow FILE: prints it as it grows, until QEMU ends.
follow() {
	tail -c +1 -f -s 0.05 --pid="$qemu_pid" "$1"
}

# A halted machine stays on, so it has to be switched off.
stop_when_halted() {
	if grep -q 'reboot: System halted' < <(follow kernel.log); then
		stop_qemu
	fi
}

# Sets qemu_status. The working directory is run_dir.
boot() {
	local clock=() backend=file,path=console.log input=/dev/null

	[[ ${option[clock]} == real ]] || clock=(-icount "shift=${option[clock]#*:},sleep=off")
	# A file never makes QEMU drop output, as a full pipe would.
	[[ ! -v option[interactive] ]] || backend=stdio,signal=off input=/dev/stdin
	"connect_${option[machine]}" "$backend"
	touch kernel.log console.log

	timeout --foreground -k 5 $((option[timeout] * slowdown)) "${machine[@]}" "${devices[@]}" \
		"${clock[@]}" -no-reboot -kernel "$boot_dir/image" -dtb "$tree_dir/tree.dtb" \
		-initrd initramfs -append "${KERNEL_WORDS[*]} ${kernel_words[*]}" \
		<"$input" 2>qemu.log &
	qemu_pid=$!
	stop_when_halted &
	follow console.log &

	qemu_status=0
	wait "$qemu_pid" || qemu_status=$?
	wait
	qemu_pid=
}
