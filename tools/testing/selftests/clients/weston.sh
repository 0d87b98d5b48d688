/' card.dots |# SPDX-License-Identifier: GPL-2.0
/' card.dots |# shellcheck shell=dash
/' card.dots |# Weston, with its software renderer.
/' card.dots |
/' card.dots |# shellcheck source=tools/testing/selftests/lib/client.sh
/' card.dots |. /client.sh
/' card.dots |
/' card.dots |MAX_FPS=25
/' card.dots |SPELL_S=2
/' card.dots |
/' card.dots |export XDG_RUNTIME_DIR=/run/weston WAYLAND_DISPLAY=lcd
/' card.dots |
/' card.dots |weston_on_tty1() {
/' card.dots |	exec weston --backend=drm-backend.so --drm-device=card0 --use-pixman \
/' card.dots |		--config=/tmp/weston.ini --socket=lcd </dev/tty1
/' card.dots |}
/' card.dots |
/' card.dots |# Sets commits, frames, changes and cpu to those of the next few seconds.
/' card.dots |watch_spell() {
/' card.dots |	commits=$(counter commits) frames=$(counter frames)
/' card.dots |	changes=$(value "$lcd/counters" glass_changes)
/' card.dots |	cpu=$(cpu_percent sleep $SPELL_S)
/' card.dots |	commits=$(($(counter commits) - commits)) frames=$(($(counter frames) - frames))
/' card.dots |	changes=$(($(value "$lcd/counters" glass_changes) - changes))
/' card.dots |}
/' card.dots |
/' card.dots |# check_animation NAME COMMAND..
/' card.dots |check_animation() {
/' card.dots |	local name=$1 animation spell
/' card.dots |
/' card.dots |	shift
/' card.dots |	"$@" >>/out/clients.log 2>&1 &
/' card.dots |	animation=$!
/' card.dots |	sleep $SPELL_S
/' card.dots |
/' card.dots |	for spell in first second; do
/' card.dots |		watch_spell
/' card.dots |		is "$name, $spell spell: the glass moves" $((changes > 0)) 1
/' card.dots |		between "$name, $spell spell: frames" "$frames" 4 $((MAX_FPS * SPELL_S + 2))
/' card.dots |		between "$name, $spell spell: a commit a frame" $((commits - frames)) -2 2
/' card.dots |		between "$name, $spell spell: the CPU also rests" "$cpu" 1 70
/' card.dots |	done
/' card.dots |
/' card.dots |	kill "$animation"
/' card.dots |	shows "$name: leaves the background whole" card.pbm
/' card.dots |}
/' card.dots |
/' card.dots |check_weston() {
/' card.dots |	use_display "$@"
/' card.dots |	card "$width" "$height" >card.dots
/' card.dots |	to_ppm <card.dots | pnmtopng >card.png 2>/dev/null
/' card.dots |	expect card.pbm <card.dots
/' card.dots |
/' card.dots |	launch weston_on_tty1
/' card.dots |	shows "$1: the background" card.pbm
/' card.dots |	watch_spell
/' card.dots |	is "$1: a still desktop commits nothing" "$commits" 0
/' card.dots |
/' card.dots |	check_animation "$1, a small ball" weston-simple-damage --width=64 --height=48
/' card.dots |	check_animation "$1, large rings" weston-simple-shm
/' card.dots |
/' card.dots |	kill "$client"
/' card.dots |	wait "$client"
/' card.dots |	is "$1: exit status" $? 0
/' card.dots |	console_returns "$1"
/' card.dots |}
/' card.dots |
/' card.dots |mkdir -m 700 $XDG_RUNTIME_DIR
/' card.dots |echo background-image=/tmp/card.png | cat /examples/weston.ini - >weston.ini
/' card.dots |# Debian 12's Weston opens the devices itself; later ones ask a seat manager.
/' card.dots |seatd >/out/seatd.log 2>&1 &
/' card.dots |eventually test -e /run/seatd.sock
/' card.dots |
/' card.dots |check_weston wide 240 64
/' card.dots |check_weston turned 64 128 90
/' card.dots |
/' card.dots |finish
