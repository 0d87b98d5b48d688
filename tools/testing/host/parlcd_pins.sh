#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What parlcd enable and status know of the header's other users, from trees and config.txt.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages device-tree-compiler
config=boot/config.txt
mkdir -p boot/overlays
touch boot/overlays/parlcd-{t6963,hd44780}.dtbo
t='dtoverlay=parlcd-t6963'
# It has GPIO4 to GPIO6, 13, 19, 20 and 22 to 27, and with $buses also 2, 8 and 14.
buses=pin_rd=2,pin_dir=8,pin_bl=14

enable() {
	printf '%b\n' "$1" >$config
	{ parlcd enable --config $config t6963 "${@:2}" >/dev/null; } 2>&1
}

# warns NAME PINS CONFIG [WORD..]: exactly these are named, and the entry is written all the same.
warns() {
	local said

	said=$(enable "${@:3}")
	is "$1" "$? $(grep -c "^$t" $config) $(grep -o 'GPIO[0-9]*' <<<"$said" | sort -uV | xargs)" \
		"0 1 $(for pin in $2; do echo "GPIO$pin"; done | xargs)"
}

while IFS='|' read -r pins text; do
	warns "$text" "$pins" "$text" $buses
done <<-'END'
	|dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n[cm5]\ndtoverlay=dwc2,dr_mode=host\n[all]
	2 19 20|dtparam=i2c=on,i2s=on
	2 8|dtparam=i2c1\ndevice_tree_param=spi=true
	2 19 20|  dtparams=i2c_arm=yes\r\ndtparam=i2s=1 # sound\r
	|dtparam=i2s=off,i2c_arm_baudrate=400000\n#dtparam=spi=on\nspi=on
	|dtparam=i2c=on\ndtparam=i2c_arm=off
	2|dtparam=i2c=on\n[pi4]\ndtparam=i2c=off
	|[pi400]\ndtparam=i2c=on\n[pi4]\ndtparam=i2c=off
	8|dtoverlay=vc4-kms-v3d,spi=on
	14|enable_uart=1
	|enable_uart=1\nenable_uart=0
	|[none]\ndtparam=i2s=on\n[pi4]\ndtparam=spi=on
	19 20|[pi4]\ndtparam=i2s=on
	4|dtoverlay=w1-gpio
	4|dtoverlay=w1-gpio,gpiopin=4
	4|dtoverlay=w1-gpio-pullup:pullup=1
	|dtoverlay=w1-gpio,gpiopin=17
	|dtoverlay=w1-gpio\ndtparam=gpiopin=17
	4|dtoverlay=w1-gpio\ndtoverlay=\ndtparam=gpiopin=22
	22|dtoverlay=w1-gpio,gpiopin=5\ndtparam=gpiopin=0x16
	5 6|dtoverlay=w1-gpio,gpiopin=5\ndtoverlay=w1-gpio,gpiopin=6
	23 24|dtoverlay=i2c-gpio,i2c_gpio_sda=23,i2c_gpio_scl=24,i2c_gpio_delay_us=2,bus=4
	13 19|dtoverlay=pwm-2chan,pin=13,func=4,pin2=19,func2=2
	5 25|dtoverlay=a,gpio_pin=5,gpio_pull=2,pin_func=4\ndtoverlay=b,reset-gpio=25,rotate=20
	6 22|dtoverlay=a,gpio_rst=6,gpio_debounce=5,irq_pin_b=22,mapping=4
	4 5|dtoverlay=i2c3,pins_4_5
	22 23 24 25|dtoverlay=sdio,gpios_22_25
	|dtoverlay=hd44780-i2c-lcd,pin_d4=4,pin_d5=5
	26|dtparam=act_led_gpio=26,cam0_reg_gpio=5
	4 5 6 26|gpio=3-6,26=op,dh
	27|gpio=27-4000000000=ip\ngpio=-1=op\ngpio=\ngpio=5
END

printf 'dtparam=i2s=on\n' >boot/sound.txt
warns "an included file" "19 20" 'include sound.txt'
has "is named with its line" "$(enable 'include sound.txt')" "boot/sound.txt:1: i2s=on also takes GPIO19"
warns "past the 98th character" "" "dtparam=audio=on$(printf ',%.0s' {1..82})i2s=on"
warns "another board's line, for an entry under a filter" "" "[pi5]\ndtparam=i2s=on\n[pi3]\n$t"

said=$(enable 'dtparam=i2s=on\ngpio=12=op\ndtoverlay=gpio-key,gpio=16')
read -ra advice < <(grep -o 'pin_[a-z0-9]*=[0-9]* is free' <<<"$said" | cut -d ' ' -f 1 | xargs)
is "each pin gets a free one of its own" "${#advice[@]}" 2
warns "and that advice ends the warnings" "" 'dtparam=i2s=on\ngpio=12=op\ndtoverlay=gpio-key,gpio=16' \
	"${advice[@]}"
has "a full header" "$(enable 'gpio=0-27=a2')" "no other pin is free"

# tree BOARD CONTROLLER_BODY ROOT_BODY
tree() {
	dtc -q -@ -o tree.dtb - <<-END
		/dts-v1/;
		/ {
			compatible = "raspberrypi,$1", "brcm,bcm2711";
			other: other {
				compatible = "brcm,bcm2835-gpio";
				gpio-controller;
				#gpio-cells = <3>;
				foreign: foreign { pins = "gpio22"; brcm,pins = <23>; };
			};
			gpio: header { gpio-controller; #gpio-cells = <2>; $2 };
			$3
		};
	END
}

# in_tree NAME PINS CONTROLLER_BODY ROOT_BODY [CONFIG]
in_tree() {
	tree 4-model-b "$3" "$4"
	warns "$1" "$2" "${5-}" --tree tree.dtb
}

group='a: a { brcm,pins = <18 19 20 21 40>; };'
in_tree "a BCM2835 group" "19 20" "$group" 'i2s { pinctrl-0 = <&a>; status = "okay"; };'
has "names its node" "$(enable '' --tree tree.dtb)" "/i2s in the device tree also takes GPIO19 (pin_d6)"
in_tree "a group that nobody uses" "" "$group" ''
in_tree "a disabled node" "" "$group" 'i2s { pinctrl-0 = <&a>; status = "disabled"; };'
in_tree "a node on a disabled bus" "" "" 'bus { status = "disabled"; led { gpios = <&gpio 4 0>; }; };'
in_tree "RP1's groups" "4 5 13" 'a: a { pins = "gpio2", "gpio4"; };
	b: b { tx { pins = "gpio5"; }; rx { groups = "gpio13"; }; }; c { pins = "gpio6"; };' \
	'uart { pinctrl-0 = <&foreign &a>; pinctrl-1 = <&b>; };'
in_tree "lines, among gaps and another controller's" "6 24 25 26" "" 'x {
	cs-gpios = <0>, <&other 4 5 0>, <&gpio 6 1>; gpios = <&gpio 24 0>; gpio = <&gpio 25 0>;
	reset-gpio = <&gpio 26 0>; snps,nr-gpios = <&gpio 27 0>; pwms = <&gpio 27 0>; };'
in_tree "a hog" "5 26" 'hog { gpio-hog; gpios = <26 0>, <5 0>; };' ''
in_tree "broken lists" "" "" 'x { a-gpios = <&gpio>; b-gpios = <99 4 0>; gpios = [01]; pinctrl-0 = <99>; };'
in_tree "a line for another board" "4" "" "" '[pi5]\ndtparam=i2s=on\n[pi4]\ndtoverlay=w1-gpio'

display='parlcd-t6963@7 { compatible = "toshiba,t6963c"; rs-gpios = <&gpio 4 0>; backlight = <&light>; };
	light: light { pwms = <&pwm 0>; }; pwm: pwm { gpios = <&gpio 5 0>; };'
in_tree "the entry that is replaced, with its backlight" "" "" "$display" "$t,pin_rs=7"
in_tree "another display" "4 5" "" "$display"

dtc -q -@ -o boot/overlays/card.dtbo - <<-END
	/dts-v1/; /plugin/;
	/ {
		fragment@0 { target = <&i2s>; __overlay__ { status = "okay"; }; };
		fragment@1 { target-path = "/"; __overlay__ { amp: amp { mute-gpios = <&gpio 22 0>; }; }; };
		fragment@2 { target-path = "/"; __dormant__ { spare: spare { gpios = <&gpio 23 0>; }; }; };
		__overrides__ { mute = <&amp>, "mute-gpios:4"; loud = <&amp>, "loud?"; bare = <0>, "-1"; };
	};
END
dtc -q -o boot/overlays/overlay_map.dtb - <<<'/dts-v1/; / { old { bcm2711 = "card"; }; };'
i2s='i2s: i2s { pinctrl-0 = <&a>; status = "disabled"; };'
in_tree "a sound card, from its overlay's file" "19 20 22" "$group" "$i2s" 'dtoverlay=card,loud'
in_tree "with a pin moved" "19 20 24" "$group" "$i2s" 'dtoverlay=card\ndtparam=mute=24'
in_tree "under the name that the map gives it" "19 20 22" "$group" "$i2s" 'dtoverlay=old'
in_tree "no guess where fragments are switched" "" "$group" "$i2s" 'dtoverlay=card,bare'

printf '%s\ndtoverlay=card\n' "$t" >$config
has "status knows it too" "$(parlcd status --config $config --tree tree.dtb)" "card also takes GPIO19"
printf '%s\ngpio=27=op,dh\n' "$t" >$config
is "but a gpio line is no fault" "$(parlcd status --config $config | grep -c GPIO)" 0

head -c 100 tree.dtb >short.dtb
cp $config before
refuses "half a tree" 5 "not a compiled device tree" parlcd enable t6963 fps=1 --config $config --tree short.dtb
refuses "an overlay for a tree" 5 "no Raspberry Pi GPIO" parlcd enable t6963 fps=1 --config $config \
	--tree boot/overlays/card.dtbo
refuses "no tree" 1 "No such file" parlcd enable t6963 fps=1 --config $config --tree absent
succeeds "and nothing changed" cmp before $config

for name in hd44780-lcd hd44780-i2c-lcd; do
	printf 'a=1\ndtoverlay=%s,display_height=4\n' $name >$config
	has "$name wants /dev/lcd" "$(parlcd enable hd44780 --config $config 2>&1)" "config.txt:2: $name wants"
done
has "status names that line" "$(parlcd status --config $config)" "config.txt:2: hd44780-i2c-lcd wants"
printf '[pi3]\ndtoverlay=hd44780-lcd\n[pi4]\ndtoverlay=parlcd-hd44780\n' >$config
is "but not on another board" "$(parlcd enable hd44780 8bit --config $config 2>&1 | grep -c wants)" 0

while read -r status first second; do
	printf '%b\ndtoverlay=parlcd-lc7981\n[all]\n%b\n%s\n' "$first" "$second" "$t" >$config
	parlcd enable t6963 invert --config $config &>/dev/null
	is "two entries, under $first and $second" $? "$status"
done <<-'END'
	0 [pi3] [pi02]
	0 [pi4] [PI5]
	0 [cm4] [board-type=0x11]
	0 [gpio4=1] [gpio4=0]
	0 [0x12345678] [0x12345679]
	0 [boot_partition=1] [boot_partition=2]
	0 [pi3]\n[gpio4=1] [pi3]\n[pi4]
	4 [pi3] [pi3+]
	4 [pi0] [pi02]
	4 [pi4] [board-type=0x14]
	4 [gpio4=1] [gpio5=0]
	4 [pi4] [gpio4=1]
	4 [EDID=A] [EDID=B]
	4 [pi4] [pi9]
	4 [all] [pi4]
END

tree model-zero-2-w "" ""
printf '[pi3]\n%s\n[pi02]\n%s\n' "$t" "$t" >$config
parlcd enable t6963 invert --config $config --tree tree.dtb &>/dev/null
is "of two entries, the board's own is replaced" "$(xargs <$config)" "[pi3] $t [pi02] $t,invert"

finish
