# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# mpv, through DRM.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

play() {
	launch mpv --vo=drm --drm-device="$names/card" --profile=sw-fast "$@"
}

check_mpv() {
	local frames

	use_display "$@"
	make_scenes
	to_ppm <card.dots >picture.ppm
	play --keep-open picture.ppm
	shows "$1: a picture" 3.pbm
	kill "$client"
	console_returns "$1: told to end"

	film 1 1 1 1 1 2 2 2 2 3 3 3 3
	play film.y4m
	shows_scenes "$1: a slow film"
	console_returns "$1: at the film's end"

	# shellcheck disable=SC2046
	film 50 $(yes 1 2 | head -n 50) 3 3
	frames=$(counter frames)
	play --keep-open film.y4m
	shows "$1: the end of a film that is too fast for the glass" 3.pbm
	between "$1: frames shown of 102" $(($(counter frames) - frames)) 4 101
	kill "$client"
	console_returns "$1: after it"
}

start_monitor
check_mpv wide 240 64
check_mpv turned 64 128 90

finish
