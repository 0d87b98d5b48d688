#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pictures of parlcd wiring: that they can be read, and that their wires make the circuit.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages python3-pil

MODULE="The module's pins"
GROUND="header 6 ground" SUPPLY="header 2 5 V" LOW_SUPPLY="header 1 3.3 V"

read_drawing() {
	/usr/bin/python3 "$top/tools/testing/host/lib/read_drawing.py" 2>&1 || echo "fault: unreadable"
}

# net END: the wires that END is on.
net() {
	grep -F "|$1|" seen
}

# joined END END
joined() {
	[[ $(net "$1") == *"|$2|"* ]] || echo "$1 does not reach $2"
}

chip_type() {
	sed -n "s/.*|$1, a \([^:]*\):.*/\1/p" seen | head -n 1
}

# far_side END: where the signal is after any chip. The pins are those of the chips' datasheets.
far_side() {
	local chip pin

	read -r chip pin < <(net "$1" | grep -oP '\|\KU\d \d+') || { echo "$1"; return; }
	case $(chip_type "$chip") in
	74HCT245) ((pin >= 2 && pin <= 9)) && echo "$chip $((20 - pin))" ;;
	74LVC4245A) ((pin >= 14 && pin <= 21)) && echo "$chip $((24 - pin))" ;;
	esac
}

# Each row of the printed table is followed through the picture.
module_faults() {
	local number signal gpio goes end header

	sed '1,3d; /^$/,$d' table | while read -r number signal gpio goes; do
		end="$MODULE: $number $signal" end=${end/ - / }
		header="header $(grep -oP '^header pin \K\d+' <<<"$goes") $gpio"
		case $goes in
		header*transistor*) net "$header" | grep -qE ': (gate|input)\|' || echo "no switch" ;;
		header*transceiver*) net "$header" | grep -qF ': 2 DIR|' || echo "no direction" ;;
		header*) joined "$(far_side "$header")" "$end" ;;
		ground*) joined "$GROUND" "$end" ;;
		"5 V ("*) joined "$SUPPLY" "$end" ;;
		"5 V, through"*) net "$end" | grep -qi 'resistor.*: one end' || echo "$end: no resistor" ;;
		*wiper*) net "$end" | grep -qF ': wiper|' || echo "$end: no wiper" ;;
		*NEGATIVE*) net "$end" | grep -q 'pot.*: other end' || echo "$end: no pot" ;;
		nothing) net "$end" ;;
		esac
	done
	grep 'header.*|header' seen
}

# pins_on END CHIP: the numbers of the chip's pins that END reaches, apart from channels.
pins_on() {
	net "$1" | grep -oP "\|$2, a [^|]*pins: \K[\d, to]*\d" | tr -d , |
		sed -E 's/(.*) to (.*)/seq \1 \2/e' | xargs
}

# The inputs of a chip's channels are either used or grounded.
chip_faults() {
	local chip used got wanted

	for chip in U1 U2; do
		used=$(grep -oP "\|$chip \K\d+" seen)
		case $(chip_type $chip) in
		74HCT245) wanted="20 1; ; $({ seq 2 10; echo 19; } | grep -vxF "$used" | xargs)" ;;
		74LVC4245A) wanted="1; 23 24; $(seq 3 22 | grep -vxF "$used" | xargs)" ;;
		*) wanted="; ; $used" ;;
		esac
		got="$(pins_on "$SUPPLY" $chip | xargs -n 1 | sort -rn | xargs); $(pins_on "$LOW_SUPPLY" $chip)"
		got+="; $(pins_on "$GROUND" $chip | xargs -n 1 | sort -n | xargs)"
		[[ $got == "$wanted" ]] || echo "$chip has $got on 5 V; 3.3 V; ground, not $wanted"
		sort <<<"$used" | uniq -d
	done
}

# Each is on the Pi's side of any chip.
pull_faults() {
	local pulls signal level part

	pulls=$(tr -s ' \n' ' ' <table | grep -oP 'Pi boots: \K.*?(?=\. )') || echo "no pulls"
	while read -r signal _ level; do
		part="Pull resistor, 4.7 kOhm: $signal to $level"
		joined "$part: one end" \
			"$(awk -v s="$signal" '$2 == s && $3 ~ /^GPIO/ { print "header", $6 + 0, $3 }' table)"
		joined "$part: other end" "$([[ $level == ground ]] && echo "$GROUND" || echo "$LOW_SUPPLY")"
	done <<<"${pulls//,/$'\n'}"
}

# No other wire has the colour of one that could hurt.
colour_faults() {
	local colour

	grep -E '\|header [12] |pot.*: (wiper|other end)\|' seen | cut -d '|' -f 1 | while read -r colour; do
		[[ $(grep -c "^$colour|" seen) == 1 ]] || echo "$colour is used twice"
	done
}

# A line that the notes want buffered does not come straight from the header.
level_faults() {
	if tr -s ' \n' ' ' <table | grep -q 'put a 74HCT245'; then
		grep "|header [0-9]* GPIO" seen | grep -F "$MODULE"
	else
		grep 74HCT245 seen
	fi
}

reads=readable,pin_dir=8
for line in $(parlcd --complete panels) pg12864lrs,no_reset ks0108,no_reset \
	"ks0108,width=256,pin_cs4=0,pin_rw=1,$reads,pin_bl=2" ks0108,width=64,no_cs \
	"pg24064lru,pin_rd=7,$reads,cell_width=6" pg24064wru,no_cs,no_reset,pwm_bl=12,bl_low \
	"pc2402lrs,pin_rw=7,$reads" lc7981,readable,pin_rw=2 t6963,pin_dir=2 hd44780,8bit \
	hd44780,display_width=40,display_height=4,pin_en2=3 st7920,4bit st7920,serial sed1335,6800 \
	hd44780-i2c,i2c4,pwm_bl=12; do
	parlcd wiring "$line" --svg picture.svg >table
	read_drawing <picture.svg >seen
	is "$line can be read" "$(grep -v ^net seen; colour_faults)" ""
	[[ $line != hd44780-* ]] || continue
	is "$line is drawn as printed" "$(module_faults; level_faults)" ""
	is "$line has its chips and pulls" "$(chip_faults; pull_faults)" ""
done

parlcd wiring hd44780-i2c --svg - | read_drawing >seen
shifter="Two-way I2C level shifter" backpack="The backpack's pins"
is "a backpack is behind its shifter" "$(
	joined "header 3 GPIO2" "$shifter: LV1"
	joined "header 5 GPIO3" "$shifter: LV2"
	joined "$LOW_SUPPLY" "$shifter: LV, the low side's 3.3 V"
	joined "$shifter: HV1" "$backpack: SDA"
	joined "$shifter: HV2" "$backpack: SCL"
	joined "$SUPPLY" "$backpack: VCC"
	joined "$GROUND" "$backpack: GND"
	grep 'header.*|header' seen)" ""

has "the reader sees a wire beside a label" "$(parlcd wiring hd44780 --svg - |
	sed 's,^</svg>,<path d="M0 42H300" stroke="#000" stroke-width="2"/>&,' | read_drawing)" \
	"a wire runs over 'HD44780, 16x2 characters'"

finish
