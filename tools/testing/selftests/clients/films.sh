# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# ffmpeg through fbdev, and GStreamer's kmssink.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# An emulator would take minutes to look through all of GStreamer's plugins.
choose_plugins() {
	local plugin

	export GST_PLUGIN_SYSTEM_PATH=/tmp/plugins
	mkdir $GST_PLUGIN_SYSTEM_PATH
	for plugin in coreelements typefindfunctions playback y4mdec videoconvertscale kms; do
		ln -s /usr/lib/*/gstreamer-1.0/libgst$plugin.so $GST_PLUGIN_SYSTEM_PATH
	done
}

# check_kmssink NAME PROPERTY..
check_kmssink() {
	local name=$1

	shift
	launch gst-launch-1.0 filesrc location=film.y4m ! decodebin ! videoconvert ! videoscale ! \
		video/x-raw,width=240,height=64 ! kmssink "$@"
	shows_scenes "$name"
	console_returns "$name"
}

start_monitor
use_display wide 240 64
make_scenes
film 1 1 1 1 1 2 2 2 2 3 3 3 3

launch ffmpeg -re -i film.y4m -vf scale=240:64 -pix_fmt bgra -f fbdev "$names/fb"
shows_scenes ffmpeg
shows "ffmpeg: the last frame stays" 3.pbm
print_screen console

choose_plugins
check_kmssink kmssink driver-name=parlcd
check_kmssink "kmssink with page flips" fd=3 force-modesetting=true 3<>"$names/card"

finish
