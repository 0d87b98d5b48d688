# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Weston, with its software renderer.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

MAX_FPS=25
SPELL_S=2

export XDG_RUNTIME_DIR=/run/weston WAYLAND_DISPLAY=lcd

# Sets commits, frames, changes and cpu to those of a spell, and of the moment it takes to ask.
watch_spell() {
	commits=$(counter commits) frames=$(counter frames)
	changes=$(value "$lcd/counters" glass_changes)
	cpu=$(cpu_percent sleep $SPELL_S)
	commits=$(($(counter commits) - commits)) frames=$(($(counter frames) - frames))
	changes=$(($(value "$lcd/counters" glass_changes) - changes))
}

# check_animation NAME LEAST_FPS COMMAND..
check_animation() {
	local name=$1 least=$(($2 * SPELL_S)) animation spell

	shift 2
	"$@" >>/out/clients.log 2>&1 &
	animation=$!
	sleep $SPELL_S

	for spell in first second; do
		watch_spell
		is "$name, $spell spell: the glass moves" $((changes > 0)) 1
		between "$name, $spell spell: frames" "$frames" $least $((MAX_FPS * (SPELL_S + 1)))
		between "$name, $spell spell: a commit a frame" $((commits - frames)) -4 4
		between "$name, $spell spell: the CPU also rests" "$cpu" 1 70
	done

	kill "$animation"
	shows "$name: leaves the background whole" card.pbm
}

check_weston() {
	use_display "$@"
	card "$width" "$height" >card.dots
	to_ppm <card.dots | pnmtopng >card.png 2>/dev/null
	expect card.pbm <card.dots

	launch_on_tty1 weston --backend=drm-backend.so --use-pixman --config=/tmp/weston.ini \
		--socket=lcd --drm-device="$(basename "$(realpath "$names/card")")"
	shows "$1: the background" card.pbm
	watch_spell
	is "$1: a still desktop commits nothing" "$commits" 0

	check_animation "$1, a small ball" 20 weston-simple-damage --width=64 --height=48
	check_animation "$1, large rings" 2 weston-simple-shm

	kill "$client"
	wait "$client"
	is "$1: exit status" $? 0
	console_returns "$1"
}

mkdir -m 700 $XDG_RUNTIME_DIR
echo background-image=/tmp/card.png | cat /examples/weston.ini - >weston.ini
# Debian 12's Weston opens the devices itself; later ones ask a seat manager.
seatd >/out/seatd.log 2>&1 &
eventually test -e /run/seatd.sock

start_monitor
check_weston wide 240 64
check_weston turned 64 128 90

finish
