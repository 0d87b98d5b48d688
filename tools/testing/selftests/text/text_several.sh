# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Five text displays at once: their names, their cells, and which has /dev/lcd.

# shellcheck source=tools/testing/host/lib/tap.sh
. /tap.sh

SIMULATOR=/sys/kernel/debug/parlcd-sim/gpio
NAMES='hd44780-i2c3-3f hd44780 hd44780-i2c pc2402lrs-rs12 hd44780-mcp23008-20'

# The first word on each module, in the order of the overlays.
words() {
	sleep 2
	for module in "$SIMULATOR"/lcd*; do
		echo "$(cut -d ' ' -f 1 "$module/text")."
	done | xargs
}

# rebind DRIVER/DEVICE..
rebind() {
	for device; do echo "${device##*/}" >"${device%/*}/unbind"; done
	for device; do echo "${device##*/}" >"${device%/*}/bind"; done
}

sleep 1
for name in $NAMES; do
	printf %s "${name#hd44780-}" >"/dev/parlcd/$name/cells"
done
is "each folder is its display's" "$(words)" \
	'i2c3-3f. hd44780. i2c. pc2402lrs-rs12. mcp23008-20.'
is "only a display with a light has a file for it" \
	"$(cd /dev/parlcd && echo hd44780/* hd44780-i2c/b*)" \
	'hd44780/cells hd44780/cursor hd44780/glyphs hd44780-i2c/backlight'

devices=$(printf '%s\n' /sys/bus/*/drivers/parlcd-hd44780/*/rows | sed 's|/rows$||')
for order in cat tac; do
	# shellcheck disable=SC2046
	rebind $(echo "$devices" | $order)
	printf first >/dev/lcd
	is "bound in the order of $order, the first overlay has /dev/lcd" "$(words)" 'first. . . . .'
done
is "and sysfs says so" \
	"$(grep -l 1 /sys/bus/*/drivers/parlcd-hd44780/*/dev_lcd | cut -d / -f 7 | cut -d - -f 2)" 003f
is "there is no breach" "$(cat "$SIMULATOR"/lcd*/breaches)" ''

finish
