#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What parlcd wiring, enable, disable and status know of backpacks and their buses.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages device-tree-compiler libxml2-utils
config=boot/config.txt
mkdir -p boot/overlays
touch boot/overlays/parlcd-{t6963,hd44780,hd44780-i2c,hd44780-mcp23008}.dtbo
b='dtoverlay=parlcd-hd44780-i2c'
on='dtparam=i2c_arm=on'

# run CONFIG WORD..: prints the warnings.
run() {
	printf '%b' "$1" >$config
	{ parlcd "${@:2}" --config $config >/dev/null; } 2>&1
}

# turns NAME BEFORE AFTER WORD..: without a warning, and also when run a second time.
turns() {
	local said

	said=$(run "$2" "${@:4}")
	said+=$(cat -A $config)
	parlcd "${@:4}" --config $config &>/dev/null
	is "$1" "$said|$(cat -A $config)" "$(printf '%b' "$3" | cat -A)|$(printf '%b' "$3" | cat -A)"
}

# leaves NAME STATUS PART CONFIG WORD..
leaves() {
	printf '%b' "$4" | tee before >$config
	refuses "$1" "$2" "$3" parlcd "${@:5}" --config $config
	succeeds "$1: nothing changed" cmp before $config
}

wires() {
	parlcd wiring "$@" | awk '$3 ~ /^GPIO[0-9]/ { print $2, $3, $6 + 0 }' | xargs
}

for name in i2c mcp23008 mcp23017; do
	is "$name has two wires" "$(wires hd44780-$name)" "SDA GPIO2 3 SCL GPIO3 5"
	has "$name warns of 5 V" "$(parlcd wiring hd44780-$name | tr -s ' \n' ' ')" "SDA and SCL up to 5 V"
done
is "another bus, and a dimmer" "$(wires hd44780-i2c i2c4 pwm_bl=12)" \
	"SDA GPIO8 24 SCL GPIO9 21 LIGHT GPIO12 32"
has "a bus that a Pi 5 has elsewhere" "$(parlcd wiring hd44780-i2c i2c3 | tr -s ' \n' ' ')" "SDA is GPIO6"
succeeds "a bit that no light needs" parlcd wiring hd44780-i2c no_bl bit_rs=3
has "the picture has the shifter" \
	"$(parlcd wiring hd44780-i2c --svg - | xmllint --xpath '//*[local-name()="text"]/text()' -)" \
	$'GPIO2, pin 3\nLV1'

e=(enable hd44780-i2c)
turns "I2C is switched on" '#dtparam=i2c_arm=on\r\n' "#$on\r\n$on\r\n$b\r\n" "${e[@]}"
turns "unless it is on" 'dtparam=audio=on,i2c\n' "dtparam=audio=on,i2c\n$b\n" "${e[@]}"
turns "it was switched off" "$on\ndtparam=i2c1=off\n" "$on\ndtparam=i2c1=off\n$on\n$b\n" "${e[@]}"
turns "it is on for one board" "[pi4]\n$on\n" "[pi4]\n$on\n[all]\n$on\n$b\n" "${e[@]}"
turns "for an entry in place" "$b\na=1\n" "$on\n$b,addr=0x3f\na=1\n" "${e[@]}" addr=0x3f
turns "i2c0 needs its multiplexer" "" "dtparam=i2c_vc=on\n$b,i2c0\n" "${e[@]}" i2c0
turns "the overlay's i2c0 is not the board's" "$b,i2c0\n" "dtparam=i2c_vc=on\n$b,i2c0\n" "${e[@]}" i2c0
turns "but not after its own overlay" 'dtoverlay=i2c0\n' "dtoverlay=i2c0\n$b,i2c0\n" "${e[@]}" i2c0
turns "i2c3 needs nothing" "" "$b,i2c3\n" "${e[@]}" i2c3
turns "i2c_gpio needs making" "" "dtoverlay=i2c-gpio\n$b,i2c_gpio\n" "${e[@]}" i2c_gpio
turns "another address" "$on\n$b\n" "$on\n$b\n$b,addr=0x26\n" "${e[@]}" addr=0x26 --add
turns "another bus" "$b\n" "$b\n$b,i2c3\n" "${e[@]}" i2c3 --add
turns "another chip" "$on\n$b\n" "$on\n$b\ndtoverlay=parlcd-hd44780-mcp23008\n" enable hd44780-mcp23008
turns "the one at that place" "$b\n$b,i2c3\n" "$b\n$b,i2c3,mjkdz\n" "${e[@]}" i2c3 mjkdz
three="$on\n$b\n$b,addr=0x26\n$b,i2c3\n"
turns "disable by address" "$three" "$on\n$b\n$b,i2c3\n" disable hd44780-i2c addr=0x26
turns "disable by address and bus" "$three" "$on\n$b,addr=0x26\n$b,i2c3\n" \
	disable hd44780-i2c addr=0x27 i2c1
turns "disable leaves I2C on" "$three" "$on\n" disable

leaves "one address twice" 4 "address 0x27 on i2c1 belongs to" "$b\n" enable hd44780-mcp23008 addr=0x27
leaves "a module on the bus's pin" 4 "GPIO3 (pin_rs) belongs" "$b\n" enable hd44780 pin_rs=3
leaves "a bus on a module's pin" 4 "GPIO23 (SDA) belongs" 'dtoverlay=parlcd-t6963\n' "${e[@]}" i2c_gpio
moved='dtoverlay=parlcd-t6963\ndtoverlay=i2c-gpio,i2c_gpio_sda=16\ndtparam=i2c_gpio_scl=17\n'
turns "but not once the bus has moved" "$moved" "$moved$b,i2c_gpio\n" "${e[@]}" i2c_gpio
leaves "two buses on one pin" 4 "GPIO23 (SCL) belongs" "$b,i2c_gpio\n" "${e[@]}" i2c6 --add
leaves "dev_lcd twice" 4 "dev_lcd belongs" "$b,dev_lcd\n" enable hd44780 dev_lcd
leaves "which of two" 2 "addr and bus" "$b\n$b,i2c3\n" "${e[@]}" addr=0x20
leaves "a later line switches I2C off" 5 "config.txt:2: i2c_arm=off" "$b\ndtparam=i2c_arm=off\n" "${e[@]}"
leaves "a bus that comes too late" 5 "too late" "$b\ndtoverlay=i2c-gpio\n" "${e[@]}" i2c_gpio

while IFS='|' read -r taken words text; do
	is "$words beside $text" \
		"$(run "$text\n" "${e[@]}" "$words" | sed -n 's/.*also takes \([^;]*\);.*/\1/p' | xargs)" "$taken"
done <<-'END'
	|i2c1|dtparam=i2c_arm=on\ndtoverlay=i2c-rtc,ds3231,addr=0x68
	|i2c3|dtoverlay=i2c3,pins_4_5
	GPIO4 (SDA)|i2c3|dtoverlay=w1-gpio
	|i2c3|dtoverlay=w1-gpio\ndtoverlay=i2c3,pins_2_3
	GPIO3 (SCL)|i2c1|dtoverlay=gpio-shutdown,gpio_pin=3
	address 0x27 on i2c1|i2c1|dtoverlay=hd44780-i2c-lcd
	|addr=0x26|dtoverlay=hd44780-i2c-lcd
	address 0x27 on i2c3|i2c3|dtoverlay=mcp23017,i2c3\ndtparam=addr=0x27
	|i2c1|dtoverlay=mcp23017,addr=0x27,i2c3
	|i2c1|dtoverlay=mcp23017,addr=0x27,i2c_csi_dsi
END

# tree BOARD CHIP BUS_BODY
tree() {
	dtc -q -@ -o tree.dtb - <<-END
		/dts-v1/;
		/ {
			compatible = "raspberrypi,$1", "brcm,$2";
			aliases { i2c1 = &i2c_arm; };
			gpio: gpio { gpio-controller; #gpio-cells = <2>; a: a { brcm,pins = <2 3>; }; };
			i2c_arm: i2c@0 { pinctrl-0 = <&a>; $3 };
		};
	END
}

e+=(--tree tree.dtb)
tree 5-model-b bcm2712 'hat@27 { reg = <0x27>; }; spare@26 { reg = <0x26>; status = "disabled"; };'
has "an address in the tree" "$(run "" "${e[@]}")" "/i2c@0/hat@27 in the device tree also takes address 0x27"
is "the bus's pins and a disabled device are no clash" "$(run "" "${e[@]}" addr=0x26)" ""
has "i2c3 on a Pi 5" "$(run 'gpio=4-6=op\n' "${e[@]}" i2c3 | xargs)" "=op also takes GPIO6 (SDA)"
leaves "i2c4 on a Pi 5" 2 "i2c4: this board has no such bus" "" "${e[@]}" i2c4
dtc -q -@ -o boot/overlays/sensor.dtbo - <<<'/dts-v1/; /plugin/; &i2c_arm { aht@38 { reg = <0x38>; }; };'
has "an address in an overlay's file" "$(run 'dtoverlay=sensor\n' "${e[@]}" addr=0x38)" \
	"sensor also takes address 0x38"
tree 3-model-b bcm2837 ''
leaves "i2c2 of a Pi 3 is HDMI's" 2 "no such bus" "" "${e[@]}" i2c2

# explains NAME CONFIG PART
explains() {
	printf '%b' "$2" >$config
	has "status: $1" "$(parlcd status --config $config)" "$3"
}

explains "one address twice" "$b\ndtoverlay=parlcd-hd44780-mcp23008,addr=0x27\n" "also takes address 0x27"
explains "a bus that nothing makes" "$b,i2c_gpio\n" "needs the line dtoverlay=i2c-gpio"
explains "a bus that is switched off" "$b\ndtoverlay=\ndtparam=i2c=off\n" "off again"
printf '%b' "$three" >$config
is "status: backpacks share their pins" "$(parlcd status --config $config | grep -c takes)" 0

finish
