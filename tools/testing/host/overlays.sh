#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What the overlays and their parameters make of a device tree.
set -u

top=$(cd "$(dirname "$0")/../../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# shellcheck source=tools/testing/host/lib/tap.sh
. "$top/tools/testing/host/lib/tap.sh"
# shellcheck source=tools/testing/host/lib/trees.sh
. "$top/tools/testing/host/lib/trees.sh"

tree=$work/tree.dtb

# A row for each property, NODE PROPERTY VALUE, with decimal cells. The GPIO controller is 1.
rows() {
	dtc -qs -O dts "$1" | perl -ne '
		$node = $1 and next if /^\t+(\S+) \{/;
		next if !s/^\t\t+// || $node =~ /^(gpio|i2c-.|aliases|__symbols__)$/ || /^(phandle|\})/;
		s/0x(\w+)/hex $1/ge; s/ =|[<>;]//g; print "$node $_"'
}

rows_of() {
	make_tree "$tree" "$@" && rows "$tree"
}

# changes OVERLAY,PARAM.. ROW..: the parameters change just these rows of the display's node.
changes() {
	rows_of "parlcd-${1%%,*}" | sed -n "s/^parlcd-${1%%,*}@\S* //p" >"$work/before"
	rows_of "parlcd-$1" | sed -n "s/^parlcd-${1%%,*}@\S* //p" >"$work/after"
	is "$1" "$(awk 'NR == FNR { old[$1] = $0; next }
			old[$1] != $0 { print } { delete old[$1] }
			END { for (name in old) print "no", name }' "$work/before" "$work/after" |
		sort)" "$(printf '%s\n' "${@:2}" | sort)"
	tr , '\n' <<<"${1#*,}" | sed 's/=.*//' >>"$work/tried"
}

gpios() {
	local pin flags=$1 text=

	for pin in "${@:2}"; do
		text+=" 1 $pin $flags"
	done
	echo "${text# }"
}

prepare_trees
is "dtc has no warning" "$(cat "$work/dtc.log")" ""
is "the nine first overlays, at least" $((${#overlays[@]} >= 9)) 1

data="data-gpios $(gpios 0 22 23 24 25 6 13 19 26)"
declare -A defaults=(
	[t6963]="cs-gpios 1 4 1;$data;reset-gpios 1 27 1;rs-gpios 1 20 0;wr-gpios 1 5 1"
	[lc7981]="cs-gpios 1 4 1;$data;enable-gpios 1 21 0;reset-gpios 1 27 1;rs-gpios 1 20 0"
	[ks0108]="cs-gpios 1 16 0 1 17 0;$data;enable-gpios 1 21 0;reset-gpios 1 27 1;rs-gpios 1 20 0"
	[st7920]="$data;enable-gpios 1 21 0;reset-gpios 1 27 1;rs-gpios 1 20 0"
	[sed1335]="cs-gpios 1 4 1;$data;reset-gpios 1 27 1;rs-gpios 1 20 0;wr-gpios 1 5 1"
	[hd44780]="data-gpios $(gpios 0 6 13 19 26);enable-gpios 1 21 0;rs-gpios 1 20 0"
)
declare -A lacks=([pc2402lrs]=ws0010)
while read -r name class compatible size; do
	dtbo=$work/parlcd-$name.dtbo
	fdtoverlay -i "$work/base.dtb" -o "$work/plain.dtb" "$dtbo"
	plain=$(rows "$work/plain.dtb")
	is "$name: pins, by fdtoverlay alone" \
		"$(sed -n "s/^parlcd-$name@14 \(.*-gpios\)/\1/p" <<<"$plain" | paste -sd ';')" \
		"${defaults[$class]}"
	is "$name: compatible" \
		"$(fdtget "$work/plain.dtb" "/parlcd-$name@14" compatible | tr ' ' +)" "$compatible"
	is "$name: size" "$(awk '/width|height/ { print $3 }' <<<"$plain" | tac | paste -sd x)" "$size"
	is "$name: the same through dtparams" "$(rows_of "parlcd-$name")" "$plain"
	is "$name: needs no label but gpio" "$(fdtget -p "$dtbo" /__fixups__)" gpio
	is "$name: has the parameters of $class" "$(parameters_of "parlcd-$name")" \
		"$(parameters_of "parlcd-$class" | grep -vx "${lacks[$name]-}")"
done <<-END
	t6963 t6963 toshiba,t6963c 240x64
	lc7981 lc7981 sanyo,lc7981 240x64
	ks0108 ks0108 samsung,ks0108 128x64
	st7920 st7920 sitronix,st7920-gpio 128x64
	sed1335 sed1335 epson,sed1335 320x240
	hd44780 hd44780 sitronix,st7066u 16x2
	pg24064lru t6963 powertip,pg24064lru+toshiba,t6963c
	pg24064wru lc7981 powertip,pg24064wru+sanyo,lc7981
	pg12864lrs ks0108 powertip,pg12864lrs+samsung,ks0108
	pg12864lru ks0108 powertip,pg12864lru+samsung,ks0108
	pc2402lrs hd44780 powertip,pc2402lrs+sitronix,st7066u 24x2
END

eight=pin_d0=2,pin_d1=3,pin_d2=7,pin_d3=8,pin_d4=9,pin_d5=10,pin_d6=11,pin_d7=12
for name in t6963 lc7981 ks0108 st7920 sed1335; do
	changes "$name,$eight" "data-gpios $(gpios 0 2 3 7 8 9 10 11 12)"
	changes "$name,pin_reset=2" "reset-gpios 1 2 1"
	changes "$name,no_reset" "no reset-gpios"
	changes "$name,no_reset=off,invert=0"
	changes "$name,width=96,height=32,width_mm=50,height_mm=20" "parlcd,width 96" \
		"parlcd,height 32" "width-mm 50" "height-mm 20"
	changes "$name,rotate=90,invert,dither,threshold=7,fps=0" "rotation 90" parlcd,invert \
		parlcd,dither "parlcd,threshold 7" "parlcd,max-fps 0"
done
for name in t6963 lc7981 ks0108 sed1335; do
	changes "$name,no_cs" "no cs-gpios"
	changes "$name,no_cs=0"
done
for name in t6963 lc7981 ks0108 st7920 hd44780; do
	changes "$name,pin_rs=2,pin_dir=3,readable,always_poll" "rs-gpios 1 2 0" "dir-gpios 1 3 0" \
		parlcd,readable parlcd,always-poll
	changes "$name,busy_ns=900,timing=200,refresh_ms=0" "parlcd,busy-ns 900" \
		"parlcd,timing-percent 200" "parlcd,refresh-ms 0"
done
for name in lc7981 ks0108 st7920 hd44780; do
	changes "$name,pin_en=2,pin_rw=3" "enable-gpios 1 2 0" "rw-gpios 1 3 0"
done
changes t6963,pin_wr=2,pin_rd=3,pin_cs=7 "wr-gpios 1 2 1" "rd-gpios 1 3 1" "cs-gpios 1 7 1"
changes t6963,cell_width=6,lower_half=0x8000,ram=8192 "parlcd,cell-width 6" \
	"parlcd,lower-half-address 32768" "parlcd,ram-bytes 8192"
changes lc7981,pin_cs=7,duty=128,ram=8192 "cs-gpios 1 7 1" "parlcd,duty 128" "parlcd,ram-bytes 8192"
changes ks0108,pin_cs1=17,pin_cs2=16 "cs-gpios $(gpios 0 17 16)"
changes ks0108,cs_low "cs-gpios $(gpios 1 16 17)"
changes ks0108,cs_codes=000201 "parlcd,cs-codes [00 02 01]"
changes st7920,4bit "data-gpios $(gpios 0 6 13 19 26)"
changes st7920,serial parlcd,serial "no data-gpios" "rw-gpios 1 16 0"
changes st7920,serial=off
changes sed1335,pin_wr=2,pin_rd=3,pin_cs=7 "wr-gpios 1 2 1" "rd-gpios 1 3 1" "cs-gpios 1 7 1"
changes sed1335,clock=8000000,dual_scan,ram=9600 "clock-frequency 8000000" parlcd,dual-scan \
	"parlcd,ram-bytes 9600"
changes sed1335,6800 parlcd,6800-bus "no wr-gpios" "enable-gpios 1 21 0"
changes sed1335,6800=off
for words in 6800,pin_en=2,pin_rw=3 pin_rw=3,pin_en=2,6800; do
	changes "sed1335,$words" parlcd,6800-bus "no wr-gpios" "enable-gpios 1 2 0" "rw-gpios 1 3 0"
done
for words in serial,pin_rw=2 pin_rw=2,serial; do
	changes "st7920,$words" parlcd,serial "no data-gpios" "rw-gpios 1 2 0"
done
changes hd44780,pin_d4=2,pin_d5=3,pin_d6=7,pin_d7=8 "data-gpios $(gpios 0 2 3 7 8)"
changes hd44780,8bit "$data"
changes hd44780,display_width=8,display_height=1,split_line,pin_bl=12 "display-width-chars 8" \
	"display-height-chars 1" parlcd,split-line "backlight-gpios 1 12 0"

for name in hd44780 hd44780-{i2c,mcp23008,mcp23017}; do
	changes "$name,rom=a02,dark_at_halt,dev_lcd,ws0010=0,busy_ns=900" 'parlcd,rom "a02"' \
		parlcd,dark-at-halt parlcd,dev-lcd "parlcd,busy-ns 900"
done
changes hd44780,ws0010 'compatible "winstar,ws0010"'
changes hd44780-i2c,ws0010 'compatible "parlcd,ws0010-pcf8574"'
changes hd44780-i2c,addr=0x3f,ywrobot "reg 63"
changes hd44780-i2c,lcm1602 parlcd,backlight-active-low
changes hd44780-i2c,no_bl parlcd,no-backlight
low_nibble="parlcd,data-bits 0 1 2 3"
changes hd44780-i2c,mjkdz "parlcd,rs-bit 6" "parlcd,rw-bit 5" "parlcd,enable-bit 4" "$low_nibble" \
	"parlcd,backlight-bit 7" parlcd,backlight-active-low
changes hd44780-i2c,lcdxio "parlcd,rs-bit 4" "parlcd,rw-bit 5" "parlcd,enable-bit 6" "$low_nibble" \
	parlcd,no-backlight
map=bit_rs=7,bit_rw=6,bit_en=5,bit_bl=4,bit_d4=3,bit_d5=2,bit_d6=1,bit_d7=0,bl_low=0
for words in "$map" {lcm1602,mjkdz,lcdxio}",$map" "$map,"{lcm1602,mjkdz,lcdxio}; do
	changes "hd44780-i2c,$words" "parlcd,rs-bit 7" "parlcd,rw-bit 6" "parlcd,enable-bit 5" \
		"parlcd,backlight-bit 4" "parlcd,data-bits 3 2 1 0"
done

# Parameters that meet in one property, in both orders.
while read -r name parameters row; do
	changes "$name,$parameters" "$row"
	changes "$name,$(tr , '\n' <<<"$parameters" | tac | paste -sd ,)" "$row"
done <<-END
	ks0108 cs_low,pin_cs3=2,pin_cs1=3 cs-gpios $(gpios 1 3 17 2)
	ks0108 pin_cs4=2,cs_low,pin_cs2=3 cs-gpios $(gpios 1 16 3 18 2)
	ks0108 pin_cs4=2,pin_cs3=3,pin_cs1=7 cs-gpios $(gpios 0 7 17 3 2)
	ks0108 cs_lines=1,pin_cs1=2,cs_low cs-gpios 1 2 1
	hd44780 8bit,$eight data-gpios $(gpios 0 2 3 7 8 9 10 11 12)
	st7920 4bit,pin_d4=2,pin_d5=3,pin_d6=7,pin_d7=8 data-gpios $(gpios 0 2 3 7 8)
	hd44780 pin_bl=2,bl_low backlight-gpios 1 2 1
	hd44780 pin_en2=2,pin_en=3 enable-gpios $(gpios 0 3 2)
END

# follow NODE PROPERTY: the node whose phandle starts the property.
follow() {
	local node phandle

	read -r phandle _ < <(fdtget "$tree" "/$1" "$2")
	for node in $(fdtget -l "$tree" /); do
		[[ $(fdtget -d 0 "$tree" "/$node" phandle) != "$phandle" ]] || echo "$node"
	done
}

for name in t6963 lc7981 ks0108; do
	make_tree "$tree" "parlcd-$name,pin_bl=12" "parlcd-$name,pin_bl=18,pin_rs=2" \
		"parlcd-$name,pin_rs=3,pwm_bl=7" "parlcd-$name,pwm_bl=8,pin_rs=10"
	for load in 14:12 2:18; do
		node=$(follow "parlcd-$name@${load%:*}" backlight)
		is "$name@$load has its own switched backlight" \
			"$(fdtget "$tree" "/$node" compatible "/$node" gpios | xargs)" \
			"gpio-backlight 1 ${load#*:} 0"
	done
	for load in 3:7 a:8; do
		node=$(follow "parlcd-$name@${load%:*}" backlight)
		pwm=$(follow "$node" pwms)
		is "$name@$load has its own dimmed backlight" \
			"$(fdtget "$tree" "/$node" compatible "/$pwm" compatible "/$pwm" gpios | xargs)" \
			"pwm-backlight pwm-gpio 1 ${load#*:} 0"
	done
done
echo pwm_bl >>"$work/tried"

make_tree "$tree" parlcd-t6963,bl_low,pin_bl=12
is "bl_low on a switched light" "$(fdtget "$tree" /parlcd-backlight@c gpios)" "1 12 1"
for name in "${overlays[@]}"; do
	make_tree "$tree" "$name,bl_low,pwm_bl=12"
	is "$name: bl_low on a dimmed light" "$(fdtget "$tree" /pwm@c gpios)" "1 12 1"
done

# The paths of the displays and the expanders, and of the buses that are on.
places() {
	dtc -qs -O dts "$1" | perl -ne '
		push @path, $1 if /^\t+(\S+) \{/;
		pop @path if /^\t+\}/;
		print join("/", @path), " " if /display-width-chars|"microchip|"okay"/'
}

for chip in i2c mcp23008 mcp23017; do
	name=parlcd-hd44780-$chip
	fdtoverlay -i "$work/base.dtb" -o "$work/plain.dtb" "$work/$name.dtbo"
	is "$chip: by fdtoverlay alone" "$(rows "$work/plain.dtb" | sed '/gpios\|backlight/d')" \
		"$(rows_of "$name" | sed '/gpios\|backlight/d')"
	make_tree "$tree" "$name,addr=0x21" "$name,i2c1,addr=0x22" "$name,addr=0x21,i2c3"
	wanted="i2c-1 i2c-1/gpio@21 i2c-1/gpio@22 i2c-3 i2c-3/gpio@21 $name@21 $name@22 parlcd-i2c@3/$name@21 "
	[[ $chip != i2c ]] || wanted="i2c-1 i2c-1/$name@21 i2c-1/$name@22 i2c-3 i2c-3/$name@21 "
	is "$chip: another address or bus is another display" "$(places "$tree")" "$wanted"
	for bus in i2c{0..6} i2c_gpio; do
		"$work/dtparams" "$work/$name.dtbo" "$work/bus.dtbo" "$bus"
		is "$chip: $bus goes by its alias" "$(fdtget "$work/bus.dtbo" /fragment@0 target-path)" "$bus"
		echo "$bus" >>"$work/tried"
	done
done

every=$(for name in "${overlays[@]}"; do parameters_of "$name"; done | sort -u)
is "every parameter was tried" "$(sort -u "$work/tried")" "$every"

# readme_parameters OVERLAY: follows an entry's "See OVERLAY".
readme_parameters() {
	local entry

	entry=$(sed -n "/^Name:   $1\$/,/^\$/p" "$top/dts-overlays/README")
	if [[ $entry =~ Info:\ +See\ (parlcd-[a-z0-9]+) ]]; then
		readme_parameters "${BASH_REMATCH[1]}"
	else
		sed -n '/^Params:/,$s/^.\{8\}\([a-z0-9_]\+\) .*/\1/p' <<<"$entry" | sort
	fi
}

for name in "${overlays[@]}"; do
	is "README lists the parameters of $name" \
		"$(readme_parameters "$name" | grep -vx "${lacks[${name#*-}]-}")" "$(parameters_of "$name")"
done
is "README keeps to 80 columns, without tabs" "$(grep -nP '.{81}|\t| $' "$top/dts-overlays/README")" ""

refuses "an unknown parameter" 1 "unknown parameter 'duty'" make_tree "$tree" parlcd-t6963,duty=1
refuses "08 is no number" 1 "'08'" make_tree "$tree" parlcd-t6963,pin_rs=08
refuses "half a byte" 1 "hex digits" make_tree "$tree" parlcd-ks0108,cs_codes=012
refuses "cs_lines=2" 1 "only 1" make_tree "$tree" parlcd-ks0108,cs_lines=2
refuses "a source file" 1 "not a compiled overlay" "$work/dtparams" "$0" "$work/out.dtbo"
changes t6963,pin_wr=010 "wr-gpios 1 8 1"

finish
