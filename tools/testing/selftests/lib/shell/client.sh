# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2154
# For tests of programs that draw on a graphic display: running them, and judging the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh
# shellcheck source=tools/testing/selftests/lib/shell/dots.sh
. /dots.sh

# In guest time. Only a test that fails waits this long.
PATIENCE_S=$((30 * SLOWDOWN))
poll_ms=250

# eventually COMMAND..
eventually() {
	# After one failure, more are likely.
	for _ in $(seq $(((tap_failed ? 2 : PATIENCE_S) * 1000 / poll_ms))); do
		! "$@" || return 0
		usleep $((poll_ms * 1000))
	done
	return 1
}

# counter NAME: the driver's.
counter() {
	cat "/sys/kernel/debug/parlcd/${display##*/}/$1"
}

has_sent() {
	[ "$(counter frames)" -ge "$1" ]
}

# await_frames COUNT: until that many more have gone to the glass.
await_frames() {
	eventually has_sent $(($(counter frames) + $1))
}

glass_matches() {
	cmp -s "$lcd/glass" "$1"
}

glass_differs() {
	! glass_matches "$1"
}

# shows NAME FILE.pbm: the picture comes, and stays. A failure leaves both pictures in /out.
shows() {
	eventually glass_matches "$2"
	glass_is "$1" "$2"
	glass_matches "$2" && return
	cp "$lcd/glass" "/out/$tap_count-got.pbm"
	cp "$2" "/out/$tap_count-wanted.pbm"
}

# expect FILE.pbm: what the glass should show for the upright dots on standard input.
expect() {
	turn "$rotation" | to_pbm >"$1"
}

print_screen() {
	printf '\033[?25l\033[2J\033[H%s' "$1" >/dev/tty1
}

# For the cases of clients/monitor.inc.
start_monitor() {
	modprobe virtio-gpu
	/usr/lib/systemd/systemd-udevd --daemon 2>/out/udevd.log
	udevadm trigger --action add -s drm -s graphics
}

# use_display CASE WIDTH HEIGHT [ROTATION]: as the only panel, of that size to its clients. With
# udev, "names" becomes its folder of stable names.
use_display() {
	[ -z "${case_in_use-}" ] || stop "$case_in_use"
	case_in_use=$1 width=$2 height=$3 rotation=${4:-0}
	start "$1"

	for text in later console; do
		print_screen $text
		settle
		cp "$lcd/glass" $text.pbm
	done
	! cmp -s later.pbm console.pbm || is "$1 has a console" no yes
	names=$(echo /dev/parlcd/*)
}

# Leaves the test card in card.dots and picture.ppm, and what the glass should show in card.pbm.
make_card() {
	card "$width" "$height" >card.dots
	to_ppm <card.dots >picture.ppm
	expect card.pbm <card.dots
}

# Three cards, as N.yuv for film and N.pbm for the glass. Their colours are to_ppm's.
make_scenes() {
	local scene

	for scene in 1 2 3; do
		card "$width" "$height" $scene >card.dots
		expect $scene.pbm <card.dots
		{
			to_pixels 69 92 <card.dots
			to_pixels cb 35 <card.dots
			to_pixels 3f c1 <card.dots
		} >$scene.yuv
	done
}

# film FRAMES_A_SECOND SCENE..: uncompressed, in film.y4m.
film() {
	local scene

	echo "YUV4MPEG2 W$width H$height F$1:1 Ip A1:1 C444"
	shift
	for scene; do
		echo FRAME
		cat "$scene.yuv"
	done
} >film.y4m

# shows_scenes NAME: the client plays all three, and ends.
shows_scenes() {
	local scene

	for scene in 1 2 3; do
		shows "$1: scene $scene" $scene.pbm
	done
	wait "$client"
	is "$1: exit status" $? 0
}

# launch COMMAND..: in the background, with a standard input that stays open and silent.
launch() {
	rm -f keys
	mkfifo keys
	"$@" <>keys >>/out/clients.log 2>&1 &
	client=$!
}

launch_on_tty1() {
	"$@" </dev/tty1 >>/out/clients.log 2>&1 &
	client=$!
}

# The console's text is back unasked, and new text shows too.
console_returns() {
	shows "$1: the console returns" console.pbm
	print_screen later
	shows "$1: and works" later.pbm
	print_screen console
}

# The busy share of the CPU, in percent, while a command runs.
cpu_percent() {
	{
		head -n 1 /proc/stat
		"$@" >&2
		head -n 1 /proc/stat
	} | awk '{ busy = $2 + $3 + $4 + $7 + $8 - busy; idle = $5 + $6 - idle }
		END { print int(100 * busy / (busy + idle)) }'
}

# between NAME VALUE LEAST MOST
between() {
	echo "# $1: $2"
	is "$1" "$(($2 >= $3 && $2 <= $4))" 1
}
