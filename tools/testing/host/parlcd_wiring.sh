#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# parlcd's panels, pins and parameters, held against the overlays and the manual.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"
# shellcheck source=tools/testing/host/lib/trees.sh
. "$top/tools/testing/host/lib/trees.sh"

prepare_trees

# SIGNAL GPIO, for each line in the tree.
tree_wires() {
	local node property cells i first

	make_tree tree.dtb "parlcd-$1"
	for node in $(fdtget -l tree.dtb /); do
		for property in $(fdtget -p tree.dtb "/$node" | grep 'gpios$'); do
			read -ra cells < <(fdtget tree.dtb "/$node" "$property")
			first=$((${#cells[@]} == 12 ? 4 : 0))
			for ((i = 0; 3 * i < ${#cells[@]}; i++)); do
				case ${property%-gpios},$i in
				data,*) echo -n "DB$((first + i))" ;;
				cs,*) echo -n "CS$((i + 1))" ;;
				enable,0) echo -n E ;;
				enable,1) echo -n E2 ;;
				gpios,* | backlight,*) echo -n LIGHT ;;
				*) echo -n "${property%-gpios}" ;;
				esac
				echo " GPIO${cells[3 * i + 1]}"
			done
		done
	done | tr '[:lower:]' '[:upper:]' | sort
}

printed_wires() {
	parlcd wiring "$1" | awk '$3 ~ /^GPIO[0-9]/ { print $2, $3 }' |
		sed -E 's,^(C/D|D/I|A0),RS,; s,^/C[ES] ,CS1 ,; s,/,,' | sort
}

names=("${overlays[@]#parlcd-}")
is "the panels are the overlays" "$(parlcd --complete panels | sort)" "$(printf '%s\n' "${names[@]}" | sort)"
for name in "${names[@]}"; do
	is "$name has the overlay's parameters" "$(parlcd --complete "$name" | tr -d = | sort)" \
		"$(parameters_of "parlcd-$name")"
done

data=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10
# A backpack's wires are its bus's, which host/parlcd_backpack tries.
for line in "${names[@]/hd44780-*/hd44780}" "t6963,$data,pin_wr=11,pin_rd=12,pin_cs=14,pin_rs=15,pin_reset=16" \
	t6963,no_cs,no_reset,pin_dir=2,pwm_bl=3 lc7981,pin_en=2,pin_rw=3,pin_cs=7,pin_bl=8 \
	ks0108,width=192,pin_cs3=2,pin_cs1=3 ks0108,width=256,pin_cs4=2,pin_cs2=3 \
	ks0108,cs_lines=1,cs_codes=0001,pin_cs1=2 ks0108,width=64,no_cs hd44780,8bit \
	"st7920,$data,pin_rw=11" st7920,pin_d5=2,4bit st7920,serial st7920,pin_rw=2,serial,pin_en=3 \
	sed1335,pin_wr=2,pin_rd=3,no_cs sed1335,6800 sed1335,pin_en=2,pin_rw=3,6800 \
	"hd44780,$data,8bit,pin_bl=12" hd44780,pin_d5=2,display_width=40,display_height=4,pin_en2=3; do
	is "$line is wired as in the tree" "$(printed_wires "$line")" "$(tree_wires "$line")"
done

for name in t6963 lc7981 ks0108 st7920 sed1335 hd44780 pc2402lrs; do
	make_tree tree.dtb "parlcd-$name"
	size=$(dtc -qs tree.dtb | sed -n 's/.*\(width\|height\).*<\(.*\)>;/\2/p' | tac |
		xargs printf '%dx%d')
	has "$name has the overlay's size" "$(parlcd wiring "$name")" ", $size "
done

# The manual's table has a row for each module pin, and a column for each pinout.
for name in pg24064lru pg24064wru pg12864lrs pc2402lrs; do
	column=$(grep '^| Pin |' "$top/Documentation/wiring.md" | tr '|' '\n' | grep -nw "${name^^}")
	is "$name has the manual's pinout" \
		"$(parlcd wiring "$name" | awk '/^[0-9]+ / { print $1, $2, $3 }' | sed 's/ -$//')" \
		"$(awk -F '|' -v n="${column%%:*}" '$2 ~ /^ [0-9]+ $/ && $n ~ /[A-Z]/ { print $2, $n }' \
			"$top/Documentation/wiring.md" | tr -d , | awk '{ $1 = $1 } 1')"
done

# Each GPIO once, in header order, with the power pins left out.
header=(3:2 5:3 7:4 8:14 10:15 11:17 12:18 13:27 15:22 16:23 18:24 19:10 21:9 22:25 23:11 24:8 26:7
	27:0 28:1 29:5 31:6 32:12 33:13 35:19 36:16 37:26 38:20 40:21)
is "header pins" "$({
	parlcd wiring t6963
	parlcd wiring "ks0108,$data,width=256,pin_cs4=11,pin_rw=12,pin_dir=14,pin_bl=15"
} | awk '$3 ~ /^GPIO[0-9]/ { print $6 + 0 ":" substr($3, 5) }' | sort -nu | xargs)" "${header[*]}"

for name in pg12864lrs pg12864lru pc2402lrs; do
	has "$name needs a buffer" "$(parlcd wiring $name)" "does NOT reach"
done
for name in pg24064lru pg24064wru; do
	has "$name takes 3.3 V" "$(parlcd wiring $name)" "3.3 V will do"
done
has "FS follows cell_width" "$(parlcd wiring pg24064lru cell_width=6 | grep FS)" "5 V"
has "/RD is tied high" "$(parlcd wiring pg24064lru | grep '^6 ')" "5 V"
has "R/W is tied low" "$(parlcd wiring pg24064wru | grep '^5 ')" ground
has "/RESET is pulled up" "$(parlcd wiring pg12864lrs | sed -n '/^Pulls/,$p' | xargs)" "/RESET to 3.3 V"
has "readable warns" "$(parlcd wiring lc7981 readable pin_rw=2)" "will drive 5 V"
while read -r line part; do
	has "$line: $part" "$(parlcd wiring "$line" | tr -s ' \n' ' ')" "$part"
done <<-END
	st7920 PSB - 5 V
	st7920 inputs need 3.5 V, which the Pi's 3.3 V does NOT reach
	st7920 from VDD to ground
	st7920,serial PSB - ground
	st7920,serial RS to ground
	st7920,serial Leave DB0 to DB7 open
	sed1335 about 24 V
	sed1335 control inputs need 3.75 V, which the Pi's 3.3 V does NOT reach
	sed1335 /RD must stay high
	sed1335 MUST be low
	sed1335,6800 R/W - ground
	sed1335,6800 MUST be high
	pg12864lrs Samsung's and Neotec's datasheets say that a KS0108 or NT7108 needs only 2 V
	pg12864lru against that of the module's maker
	pg12864lrs,no_reset does NOT reach
	ks0108 /RESET needs 3.5 V
	ks0108,no_reset datasheets, the inputs need 2 V, so the Pi's 3.3 V will do
	ks0108,no_reset /RESET - 5 V, through 10 kOhm
	hd44780 14 DB7 GPIO26 header pin 37 15 A
	hd44780 some modules swap VSS and VDD
	hd44780,display_width=40,display_height=4,pin_en2=3 - VSS -
	pg24064wru pin 5, which this wiring takes low, is /RD
	pg24064wru Wire R/W to ground. Take RS, E, /CS, /RESET to 5 V
	pg24064wru one more each time: /CS, E. Every reading must be within 0.5 V
	pg24064wru,no_cs,no_reset Wire R/W, /CS to ground. Take RS, E, /RESET to 5 V
	pg24064wru,readable,pin_rw=2,pin_dir=3,pin_bl=7 Wire R/W to ground. Take RS, E, /CS, /RESET to 5 V
	pg24064lru pull their control pins up to 5 V
	pg24064lru over 4 V: /WR, /RD, /CE, C/D, /RESET. If one of them has over 0.5 V
	pg24064lru Switch off. Take /WR, /RD, /CE, C/D, /RESET to 5 V
	pg12864lrs one more each time: CS1, CS2, E.
	pc2402lrs If one of them has over 1.3 V
	st7920 made for 3.3 V, use that for 5 V in every step
	pc2402lrs Switch on. Step 4
END

for name in "${names[@]/hd44780-*/hd44780}"; do
	has "$name asks for the meter" "$(parlcd wiring "$name" | tr -s ' \n' ' ')" \
		"with a meter BEFORE any wire joins it to the Pi. Step 1"
done
is "a serial module has no data pin to measure" "$(parlcd wiring st7920,serial | grep -c ^Step)" 2
is "only a KS0108 has the simpler circuit" \
	"$(for name in "${names[@]}"; do parlcd wiring "$name" | sed -n "s/^Simpler.*/$name/p"; done | sort | xargs)" \
	"ks0108 pg12864lrs pg12864lru"

for name in PG12864LRS-KCN-H-Q pg12864lrs-kcn-h-q PG12864LRS Parlcd-PG12864lrs; do
	has "the name $name" "$(parlcd wiring $name)" "PG12864LRS-KCN-H-Q, 128x64"
done
refuses "a wrong name lists the right ones" 2 PG24064WRU-AYA-HL1 parlcd wiring pg24064
refuses "another suffix is another pinout" 2 "no such panel" parlcd wiring PG12864LRS-JNN-H

while read -r line part; do
	refuses "$line" 2 "$part" parlcd wiring "$line"
done <<-END
	t6963,pin_en=2 no parameter 'pin_en=2'
	t6963,pin_rs=28 0 to 27
	t6963,pin_rs=08 octal
	t6963,pin_rs=010 octal
	t6963,pin_rs=-1 0 to 27
	t6963,pin_rs 0 to 27
	t6963,pin_rs=2x 0 to 27
	t6963,pin_rs=18446744073709551618 0 to 27
	t6963,pin_rs=2,pin_rs=3 given twice
	t6963,pin_rs=22 pin_rs and pin_d0 (by default)
	t6963,invert=maybe on or off
	t6963,rotate=45 0, 90, 180 or 270
	t6963,cell_width=7 6 or 8
	t6963,cell_width=6,width=481 up to 480
	t6963,height=130 lower_half
	t6963,height=131,lower_half=0x8000 even
	t6963,lower_half=959 960 to 64576
	t6963,ram=1919 1920 bytes
	t6963,readable needs pin_rd
	t6963,no_reset,pin_reset=2 with no_reset
	t6963,pin_bl=2,pwm_bl=3 not both
	lc7981,width=200,ram=1663 1664 bytes
	lc7981,no_cs,pin_cs=2 with no_cs
	ks0108,width=192 pin_cs3
	ks0108,width=64 cs_lines=1
	ks0108,no_cs and has 0
	ks0108,width=192,height=128 128x128
	ks0108,width=64,height=256 128x128
	ks0108,cs_codes=00 2 codes
	ks0108,cs_codes=0101 each once
	ks0108,cs_codes=0004 00 to 03
	ks0108,cs_codes=001 two hex digits
	ks0108,cs_lines=2 allowed: 1
	st7920,width=192 192x64: allowed: 128x64
	st7920,width=136,height=32 steps of 16
	st7920,width=112,height=32 128 to 256
	st7920,width=272,height=32 128 to 256
	st7920,height=48 128x48
	st7920,4bit,pin_d0=2 with 4bit
	st7920,4bit=off leave it out
	st7920,4bit,serial not both
	st7920,serial,pin_d7=2 with serial
	st7920,serial,readable cannot read
	st7920,serial,pin_dir=2 cannot read
	st7920,serial,pin_en=16 pin_rw (by default) and pin_en
	st7920,no_cs no parameter
	st7920,ram=4096 no parameter
	sed1335,width=1921 up to 1920
	sed1335,clock=8 1000000 to 18000000
	sed1335,dual_scan,height=239 even height
	sed1335,ram=9599 9600 bytes
	sed1335,pin_en=2 without 6800
	sed1335,6800,pin_rd=2 with 6800
	sed1335,readable needs pin_rd
	sed1335,6800,readable needs pin_rw
	sed1335,always_poll no parameter
	hd44780,pin_d0=2 without 8bit
	hd44780,display_width=24,display_height=3 needs pin_en2
	hd44780,pin_en2=2 no use
	hd44780,split_line display_height=1
	hd44780,rom=A01 a00, a02 or cyrillic
	hd44780,rom=a02,ws0010 allowed with ws0010
	pc2402lrs,ws0010 no parameter
	t6963,bl_low without pin_bl
	hd44780-i2c,addr=27 with the 0x
	hd44780-i2c,addr=0x28 addr=0x28: allowed: 0x20 to 0x27, or 0x38
	hd44780-i2c,addr=0x4e addr=0x4e: allowed: 0x20 to 0x27, or 0x38
	hd44780-mcp23008,addr=0x38 addr=0x38: allowed: 0x20 to 0x27
	hd44780-i2c,bit_rs=8 0 to 7
	hd44780-i2c,bit_rs=3 bit 3 is used twice: bit_rs and bit_bl (by default)
	hd44780-i2c,mjkdz,bit_d4=4 bit_en (by default) and bit_d4
	hd44780-i2c,no_bl,bit_bl=3 no use with no_bl
	hd44780-i2c,lcdxio,bl_low without bit_bl
	hd44780-i2c,mjkdz,lcdxio not both
	hd44780-i2c,i2c1,i2c3 not both
	hd44780-i2c,i2c3=off name only the bus
	hd44780-i2c,pwm_bl=2 GPIO2 is used twice: SDA
	hd44780-i2c,pin_rs=2 no parameter
	hd44780-i2c,display_width=40,display_height=4 a backpack drives one
	hd44780-mcp23017,mjkdz no parameter
END

# Simple ranges are those of the bindings.
bindings=$top/Documentation/devicetree/bindings
for pair in busy_ns:parlcd,busy-ns timing:parlcd,timing-percent refresh_ms:parlcd,refresh-ms \
	width:parlcd,width height:parlcd,height width_mm:width-mm height_mm:height-mm \
	threshold:parlcd,threshold fps:parlcd,max-fps duty:parlcd,duty \
	display_width:display-width-chars display_height:display-height-chars; do
	range=$(sed -n "/^  ${pair#*:}:/,/^\$/s/^    m..imum: //p" "$bindings"/*/*.yaml | head -n 2 | xargs)
	[[ $pair == display* ]] && name=hd44780 || name=lc7981
	refuses "${pair%:*} has the binding's range" 2 "allowed: ${range/ / to }" \
		parlcd wiring "$name" "${pair%:*}=99999999"
done

is "the manual has every parameter" "$(for name in "${names[@]}"; do parameters_of "parlcd-$name"; done |
	grep -v '^pin_\(d[1-6]\|cs[23]\)\|^bit_d[56]\|^i2c[1-5]' | sort -u | while read -r name; do
		grep -q "\`${name}[\`=]" "$top/Documentation/overlays.md" || echo "$name"
	done)" ""
while read -r line; do
	succeeds "the manual's recipe $line" parlcd wiring "$line"
done < <(grep -o 'dtoverlay=parlcd-[^ `]*' "$top/Documentation/overlays.md" | cut -d = -f 2-)

finish
