/' card.dots |# SPDX-License-Identifier: GPL-2.0
/' card.dots |# shellcheck shell=dash
/' card.dots |# mpv, through DRM.
/' card.dots |
/' card.dots |# shellcheck source=tools/testing/selftests/lib/client.sh
/' card.dots |. /client.sh
/' card.dots |
/' card.dots |play() {
/' card.dots |	launch mpv --vo=drm --drm-device=/dev/dri/card0 --profile=sw-fast "$@"
/' card.dots |}
/' card.dots |
/' card.dots |# film FRAMES_A_SECOND PICTURE..: uncompressed, in film.y4m.
/' card.dots |film() {
/' card.dots |	local picture
/' card.dots |
/' card.dots |	echo "YUV4MPEG2 W$width H$height F$1:1 A1:1 Cmono"
/' card.dots |	shift
/' card.dots |	for picture; do
/' card.dots |		echo FRAME
/' card.dots |		cat "$picture.grey"
/' card.dots |	done
/' card.dots |} >film.y4m
/' card.dots |
/' card.dots |check_mpv() {
/' card.dots |	local picture frames
/' card.dots |
/' card.dots |	use_display "$@"
/' card.dots |	for picture in 1 2 3; do
/' card.dots |		card "$width" "$height" $picture >card.dots
/' card.dots |		to_pixels 40 c0 <card.dots >$picture.grey
/' card.dots |		expect $picture.pbm <card.dots
/' card.dots |	done
/' card.dots |
/' card.dots |	to_ppm <card.dots >picture.ppm
/' card.dots |	play --keep-open picture.ppm
/' card.dots |	shows "$1: a picture" 3.pbm
/' card.dots |	kill "$client"
/' card.dots |	console_returns "$1: told to end"
/' card.dots |
/' card.dots |	film 1 1 1 1 1 2 2 2 2 3 3 3 3
/' card.dots |	play film.y4m
/' card.dots |	for picture in 1 2 3; do
/' card.dots |		shows "$1: scene $picture of a slow film" $picture.pbm
/' card.dots |	done
/' card.dots |	wait "$client"
/' card.dots |	is "$1: exit status" $? 0
/' card.dots |	console_returns "$1: at the film's end"
/' card.dots |
/' card.dots |	# shellcheck disable=SC2046
/' card.dots |	film 50 $(yes 1 2 | head -n 50) 3 3
/' card.dots |	frames=$(counter frames)
/' card.dots |	play --keep-open film.y4m
/' card.dots |	shows "$1: the end of a film that is too fast for the glass" 3.pbm
/' card.dots |	between "$1: frames shown of 102" $(($(counter frames) - frames)) 4 101
/' card.dots |	kill "$client"
/' card.dots |	console_returns "$1: after it"
/' card.dots |}
/' card.dots |
/' card.dots |check_mpv wide 240 64
/' card.dots |check_mpv turned 64 128 90
/' card.dots |
/' card.dots |finish
