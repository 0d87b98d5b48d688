# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Judges a finished run by its kernel log. A driver's own error messages are not warnings.

KERNEL_REPORTS='WARNING:|cut here|BUG:|kernel BUG|Oops|Internal error|Unable to handle'
KERNEL_REPORTS+='|Kernel panic|UBSAN:|KASAN:|ODEBUG:|suspected memory leaks|OF: ERROR:'
KERNEL_REPORTS+='|INFO: (task .* blocked|trying to register|.*detected.* stall)|\*ERROR\*'

declare -A LAST_WORDS=([poweroff]='Power down' [reboot]='Restarting system' [halt]='System halted')

STATUS_TIMEOUT=124
STATUS_KERNEL=125

# save_results FOLDER
save_results() {
	cp kernel.log ./*.trace "$1"
	[[ ! -s out.tar ]] || tar -x -m --no-same-owner -f out.tar -C "$1"
}

fail_run() {
	tail -n 25 kernel.log | cat - qemu.log >&2
	say "${0##*/}: $2"
	exit "$1"
}

# Exits with the command's status, unless something worse happened.
give_verdict() {
	local status

	grep -avE "${option[expect]:-^$}" kernel.log >unexpected.log || true
	if grep -aqE "$KERNEL_REPORTS" unexpected.log; then
		grep -aE -m 3 -B 2 -A 50 "$KERNEL_REPORTS" unexpected.log >&2
		say "${0##*/}: the kernel reported a fault"
		exit "$STATUS_KERNEL"
	fi
	((qemu_status != STATUS_TIMEOUT)) ||
		fail_run "$STATUS_TIMEOUT" "timed out after $((option[timeout] * slowdown)) s"
	grep -aq "reboot: ${LAST_WORDS[${option[end]}]}" kernel.log ||
		fail_run "$STATUS_KERNEL" "the guest did not end in a clean ${option[end]}"

	status=$(sed -n 's/.*guest: exit status \([0-9]*\).*/\1/p' kernel.log | tail -n 1)
	[[ $status ]] || fail_run "$STATUS_KERNEL" "the guest ended before its command (see --end)"
	exit "$status"
}
