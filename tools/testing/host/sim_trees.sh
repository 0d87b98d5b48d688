#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2154
# How the launcher wires backpacks, and puts them on the adapters of a case's tree.

# shellcheck source=tools/sim/lib/all.sh
. "$(dirname "$0")/../../sim/lib/all.sh"
# shellcheck source=tools/testing/host/lib/tap.sh
. "$(dirname "$0")/lib/tap.sh"

products=$(mktemp -d -t parlcd.XXXXXX)
trap 'rm -rf "$products"' EXIT
cd "$products" || exit

# wires OVERLAY PART_OF_THE_ATTACH_LINE
wires() {
	attach_line "parlcd-$1"
	has "$1" "$line;" "$2"
}

usual='rs=0 e=2 data=4,5,6,7 rw=1'
wires hd44780-i2c "width=16 height=2 expander=pcf8574 adapter=1 addr=39 $usual backlight=3;"
wires hd44780-i2c,lcm1602 "$usual backlight=3 backlight_low=1;"
wires hd44780-i2c,mjkdz 'rs=6 e=4 data=0,1,2,3 rw=5 backlight=7 backlight_low=1;'
wires hd44780-i2c,lcdxio 'rs=4 e=6 data=0,1,2,3 rw=5;'
wires hd44780-i2c,lcdxio,bit_bl=7 'rw=5 backlight=7;'
wires hd44780-i2c,mjkdz,ywrobot,rom=a02,dark_at_halt "$usual backlight=3;"
wires hd44780-i2c,no_bl,split_line "$usual split=1;"
wires hd44780-i2c,pwm_bl=18 'backlight=18 backlight_on_gpio=1;'
wires hd44780-i2c,i2c_gpio,addr=0x3f 'adapter=11 addr=63'
wires hd44780-mcp23008 'addr=32 rs=1 e=2 data=3,4,5,6 backlight=7;'
wires hd44780-mcp23017 'rs=15 e=13 data=12,11,10,9 rw=14 backlight=6,7,8 backlight_low=1;'
wires hd44780,ws0010 'model=ws0010 width=16'
wires ks0108,pin_bl=18,bl_low 'backlight=18 backlight_low=1;'
wires st7920 'width=128 height=64 rs=20 e=21 data=22,23,24,25,6,13,19,26 reset=27 byte_clocks=39'
wires st7920,4bit,no_reset 'e=21 data=6,13,19,26 byte_clocks'
wires st7920,serial 'st7920-serial width=128 height=64 rs=20 e=21 reset=27'
wires st7920,serial 'one_change=1 rw=16;'
wires sed1335,clock=8000000 'wr=5 data=22,23,24,25,6,13,19,26 reset=27 cs=4 clock_hz=8000000;'
wires sed1335,dual_scan 'cs=4 split=1;'
wires sed1335,6800,pin_rw=16 'model=sed1335-6800 width=320 height=240 rs=20 e=21 data='

need_packages gcc libc6-dev libfdt-dev device-tree-compiler
mkdir -p overlays guest/etc/guest
gcc -o dtparams "$sim/dtparams.c" -lfdt
dtc -q -o overlays/parlcd-hd44780-i2c.dtbo - <<-END
	/dts-v1/;
	/plugin/;
	/ {
		bus: fragment@0 {
			target = <&i2c_arm>;
			__overlay__ {
				status = "okay";
				lcd: parlcd-hd44780-i2c@27 { reg = <0x27>; };
			};
		};
		__overrides__ {
			addr = <&lcd>, "reg:0";
			i2c0 = <&bus>, "target:0=", <&i2c0>;
			i2c3 = <&bus>, "target?=0", <&bus>, "target-path=i2c3";
			mjkdz = <&lcd>, "map:0=6", <&lcd>, "map:4=5";
			rom = <&lcd>, "rom{a00,a02=european}";
			no_bl = <&lcd>, "light!";
		};
	};
END

# gives WORDS NODE PROPERTY VALUE
gives() {
	# shellcheck disable=SC2086
	make_case 1 attach $1 >/dev/null
	is "$1: $2 $3" "$(fdtget -d absent case.dtb "$2" "$3")" "$4"
}

lcd='parlcd-hd44780-i2c'
gives expander /i2c1 status absent
gives i2c-clock:400000 /i2c1 status disabled
gives i2c-unstated-clock:400000 /i2c1 clock-frequency absent
gives $lcd /i2c1 status okay
gives $lcd,i2c0 /i2c0 status okay
gives $lcd,addr=0x3f /i2c1/$lcd@3f reg 63
gives "$lcd,i2c3 set:extra=7" /i2c3/$lcd@27 extra 7
gives $lcd,mjkdz /i2c1/$lcd@27 map '6 5'
gives $lcd,rom=a00 /i2c1/$lcd@27 rom a00
gives $lcd,rom=a02 /i2c1/$lcd@27 rom european
gives $lcd,no_bl=0 /i2c1/$lcd@27 light ''
gives $lcd,no_bl /i2c1/$lcd@27 light absent

finish
