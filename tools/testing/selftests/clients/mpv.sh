# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# mpv, through DRM.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

play() {
	launch mpv --vo=drm --drm-device="$names/card" --profile=sw-fast "$@"
}

# film FRAMES_A_SECOND PICTURE..: uncompressed, in film.y4m.
film() {
	local picture

	echo "YUV4MPEG2 W$width H$height F$1:1 A1:1 Cmono"
	shift
	for picture; do
		echo FRAME
		cat "$picture.grey"
	done
} >film.y4m

check_mpv() {
	local picture frames

	use_display "$@"
	for picture in 1 2 3; do
		card "$width" "$height" $picture >card.dots
		to_pixels 40 c0 <card.dots >$picture.grey
		expect $picture.pbm <card.dots
	done

	to_ppm <card.dots >picture.ppm
	play --keep-open picture.ppm
	shows "$1: a picture" 3.pbm
	kill "$client"
	console_returns "$1: told to end"

	film 1 1 1 1 1 2 2 2 2 3 3 3 3
	play film.y4m
	for picture in 1 2 3; do
		shows "$1: scene $picture of a slow film" $picture.pbm
	done
	wait "$client"
	is "$1: exit status" $? 0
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
