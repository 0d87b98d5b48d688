# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: the display of each line shows what it is sent, and is lit.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

attached() {
	tr ' ' '\n' <"/cases/$name" | sed -n "s/^$1=//p"
}

# Each hex digit is four dots, which tr reverses and inverts.
turned_and_inverted() {
	head -n 2 "$1"
	tail -n +3 "$1" | xxd -p | tr -d '\n' | rev | tr 0-9a-f f7b3d591e6a2c480 | xxd -r -p
}

check_picture() {
	parlcd pattern --output card.pbm --size "$(attached width)x$(attached height)"
	parlcd show card.pbm
	case $line in
	*rotate=180,invert*) turned_and_inverted card.pbm ;;
	*) cat card.pbm ;;
	esac >wanted.pbm
	glass_is "$name shows the card" wanted.pbm
}

check_text() {
	for row in $(seq "$(attached height)"); do
		printf "row %s %$(($(attached width) - 6))s\n" "$row" ends
	done >rows
	printf '\f%s' "$(cat rows)" >/dev/lcd
	settle
	is "$name is filled with text" "$(cat "$lcd/text" "$lcd/breaches")" "$(tr -d '\n' <rows)"
}

grep '^[a-z]' /lines.cases >lines
while read -r name line; do
	wire "$name"
	for device in "$DEVICES/$name":pwm@* "$DEVICES/$name":i2c* "$DEVICES/$name":parlcd-*; do
		[ ! -e "$device" ] || bind "$device"
	done
	settle
	case $(attached model) in
	st7066u | ws0010) check_text ;;
	*) check_picture ;;
	esac
	is "$name is lit" "$(value "$lcd/state" backlight)" 1
	for device in "$DEVICES/$name":parlcd-* "$DEVICES/$name":i2c* "$DEVICES/$name":pwm@*; do
		[ ! -e "$device/driver" ] || echo "${device##*/}" >"$device/driver/unbind"
	done
	stop "$name"
done <lines

finish
