# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd enable, check and status, with a neighbour in the running device tree.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

TREE=/sys/firmware/devicetree/base
CONFIG=/boot/firmware/config.txt

named() {
	parlcd "$@" 2>&1 >/dev/null | grep -o 'GPIO[0-9][0-9]*' | sort -u | xargs
}

mkdir -p /boot/firmware/overlays
cp /lib/firmware/parlcd-*.dtbo /boot/firmware/overlays
printf 'include more.txt\ndtoverlay=parlcd-t6963,pin_bl=12\n' >$CONFIG
echo a=1 >/boot/firmware/more.txt
succeeds "alone on the header" parlcd status
is "a display is no neighbour of itself" "$(named enable t6963 pin_bl=12 invert)" ""

# The simulated chip has no pin muxing, so an I2S node is added to a copy of the tree.
cp -r $TREE tree
mkdir tree/i2s tree/gpio/i2s_pins
printf '\0\0\0\22\0\0\0\23' >tree/gpio/i2s_pins/brcm,pins
printf '\0\0\0\1' | tee tree/gpio/i2s_pins/phandle >tree/i2s/pinctrl-0
mount --bind tree $TREE

has "status says that the pin was taken" "$(as_nobody parlcd status --display t6963)" \
	"GPIO19 is also taken by /i2s"
refuses "with its exit status" 3 "" parlcd status --display t6963
is "enable warns" "$(named enable t6963 pin_bl=12)" GPIO19
is "also when the file is named" "$(named enable t6963 --config /boot/../$CONFIG)" GPIO19
parlcd disable >/dev/null
is "or is an included one" "$(named enable lc7981 --config /boot/firmware/more.txt)" GPIO19
echo a=1 >other.txt
is "but not for another card" "$(named enable t6963 --config other.txt)" ""

echo parlcd-t6963@14 >$DEVICES/parlcd-t6963@14/driver/unbind
refuses "check leaves a neighbour's pin alone" 4 "also takes GPIO19" parlcd check t6963 --step 1
echo dtoverlay=w1-gpio >>$CONFIG
refuses "and names one that is yet to come" 0 "w1-gpio also takes GPIO4" \
	parlcd check t6963 pin_d6=16 --list

finish
