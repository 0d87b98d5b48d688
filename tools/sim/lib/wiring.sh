# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How someone who follows the manual would wire a module: the simulator's attach line. It comes
# from the overlay's name and parameters, never from the tree, so that a parameter with no
# effect shows.

declare -A PARTS=(
	[pg24064lru]='t6963c 240 64' [t6963]='t6963c 240 64'
	[pg24064wru]='lc7981 240 64' [lc7981]='lc7981 240 64'
	[pg12864lrs]='ks0108 128 64' [pg12864lru]='ks0108 128 64' [ks0108]='ks0108 128 64'
	[st7920]='st7920 128 64' [sed1335]='sed1335 320 240'
	[pc2402lrs]='st7066u 24 2' [hd44780]='st7066u 16 2'
	[hd44780-i2c]='st7066u 16 2'
	[hd44780-mcp23008]='st7066u 16 2' [hd44780-mcp23017]='st7066u 16 2'
)

# The expander of each part that has one, and how its board is made.
declare -A BACKPACKS=(
	[hd44780-i2c]='pcf8574 addr=0x27,ywrobot'
	[hd44780-mcp23008]='mcp23008 addr=0x20,adafruit-292'
	[hd44780-mcp23017]='mcp23017 addr=0x20,adafruit-plate'
)

LOW_NIBBLE=bit_d4=0,bit_d5=1,bit_d6=2,bit_d7=3
# Words that stand for several parameters.
declare -A SHORTHANDS=(
	[ywrobot]='bit_rs=0,bit_rw=1,bit_en=2,bit_bl=3,bl_low=0,bit_d4=4,bit_d5=5,bit_d6=6,bit_d7=7'
	[lcm1602]='ywrobot,bl_low'
	[mjkdz]="bit_rs=6,bit_rw=5,bit_en=4,bit_bl=7,bl_low,$LOW_NIBBLE"
	[lcdxio]="bit_rs=4,bit_rw=5,bit_en=6,no_bl,bl_low=0,$LOW_NIBBLE"
	[adafruit-292]='bit_rs=1,bit_en=2,bit_bl=7,bit_d4=3,bit_d5=4,bit_d6=5,bit_d7=6'
	[adafruit-plate]='bit_rs=15,bit_rw=14,bit_en=13,bit_d4=12,bit_d5=11,bit_d6=10,bit_d7=9'
)
SHORTHANDS[adafruit-plate]+=',bit_bl=6,bit_green=7,bit_blue=8,bl_low'

# The number of each I2C adapter, by its label.
declare -A ADAPTERS=([i2c0]=0 [i2c1]=1 [i2c3]=3 [i2c4]=4 [i2c5]=5 [i2c6]=6 [i2c_gpio]=11)

DEFAULT_PINS='pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26'
DEFAULT_PINS+=',pin_rs=20,pin_en=21,pin_wr=5,pin_cs=4,pin_cs1=16,pin_cs2=17,pin_reset=27'
KS0108_DEFAULT_CS3=18
ST7920_DEFAULT_SERIAL_DATA=16
# The model lets pass what other drivers do. Ours is held to the datasheet.
ST7920_DATASHEET='byte_clocks=39 init_wait_ns=10000000 one_change=1'

# The functions below share attach_line()'s param and line.

is_on() {
	[[ ${param[$1]-0} != 0 ]]
}

# wire KEY PARAMETER..: adds KEY= with the values of those that are set, if any are.
wire() {
	local name values=

	for name in "${@:2}"; do
		values+=${param[$name]+,${param[$name]}}
	done
	line+=${values:+ $1=${values#,}}
}

wire_ks0108_selects() {
	local codes=${param[cs_codes]-} count=2 list=

	if [[ -v param[pin_cs4] ]]; then
		count=4
		: "${param[pin_cs3]=$KS0108_DEFAULT_CS3}"
	elif [[ -v param[pin_cs3] ]]; then
		count=3
	elif is_on cs_lines; then
		count=1
		unset 'param[pin_cs2]'
	fi
	wire cs pin_cs{1..4}
	! is_on cs_low || line+=" cs_low=$(((1 << count) - 1))"

	codes=${codes//[^[:xdigit:]]/}
	while [[ $codes ]]; do
		list+=,$((16#${codes:0:2}))
		codes=${codes:2}
	done
	line+=${list:+ cs_codes=${list#,}}
}

wire_graphic() {
	wire data pin_d{0..7}
	is_on no_reset || wire reset pin_reset
	if ! is_on no_cs; then
		if [[ $1 == ks0108 ]]; then wire_ks0108_selects; else wire cs pin_cs; fi
	fi
	wire cell cell_width
	wire ram ram
	wire lower_half lower_half
	wire duty duty
	wire clock_hz clock
}

wire_text() {
	if is_on 8bit; then wire data pin_d{0..7}; else wire data pin_d{4..7}; fi
}

wire_st7920() {
	if is_on serial; then
		: "${param[pin_rw]=$ST7920_DEFAULT_SERIAL_DATA}"
	elif is_on 4bit; then
		wire data pin_d{4..7}
	else
		wire data pin_d{0..7}
	fi
	is_on no_reset || wire reset pin_reset
	line+=" $ST7920_DATASHEET"
}

# wire_gpio MODEL
wire_gpio() {
	wire rs pin_rs
	if [[ $1 == t6963c || $1 == sed1335 ]]; then wire wr pin_wr; else wire e pin_en pin_en2; fi
	case $1 in
	st7066u) wire_text ;;
	st7920*) wire_st7920 ;;
	*) wire_graphic "$1" ;;
	esac
	wire rw pin_rw
	wire rd pin_rd
	wire dir pin_dir
	wire backlight pin_bl
	wire backlight pwm_bl
	! is_on readable || line+=' readable=1'
}

# wire_backpack EXPANDER
wire_backpack() {
	line+=" expander=$1 adapter=${param[adapter]}"
	wire addr addr
	wire rs bit_rs
	wire e bit_en
	wire data bit_d{4..7}
	wire rw bit_rw
	if [[ -v param[pwm_bl] ]]; then
		wire backlight pwm_bl
		line+=' backlight_on_gpio=1'
	elif ! is_on no_bl; then
		wire backlight bit_{bl,green,blue}
	fi
}

read_parameters() {
	local word words name value

	IFS=, read -ra words <<<"$1"
	for word in "${words[@]}"; do
		[[ $word ]] || continue
		[[ $word == *=* ]] && value=${word#*=} || value=1
		if [[ $word != cs_codes=* ]]; then
			case $value in
			'' | y | yes | on | true) value=1 ;;
			n | no | off | false) value=0 ;;
			esac
			[[ ! $value =~ ^0(x[[:xdigit:]]+|[0-7]+)$ ]] || value=$((value))
		fi
		name=${word%%=*}
		param[$name]=$value
		[[ $name != bit_bl ]] || param[no_bl]=0
		[[ $value != 0 && $name ]] || continue
		param[adapter]=${ADAPTERS[$name]-${param[adapter]}}
		read_parameters "${SHORTHANDS[$name]-}"
	done
}

# attach_line OVERLAY[,PARAM..]: sets line.
attach_line() {
	local name=${1%%,*} part model width height expander board
	local -A param=([adapter]=${ADAPTERS[i2c1]})

	part=${name#*-}
	[[ -v PARTS[$part] ]] || die "the simulator has no module for $name"
	read -r model width height <<<"${PARTS[$part]}"
	read -r expander board <<<"${BACKPACKS[$part]-}"
	read_parameters "${board:-$DEFAULT_PINS}${1#"$name"}"

	! is_on serial || model+=-serial
	! is_on 6800 || model+=-6800
	line="model=$model"
	! is_on ws0010 || line=model=ws0010
	line+=" width=${param[width]-${param[display_width]-$width}}"
	line+=" height=${param[height]-${param[display_height]-$height}}"
	if [[ $expander ]]; then wire_backpack "$expander"; else wire_gpio "$model"; fi
	if is_on split_line || is_on dual_scan; then line+=' split=1'; fi
	! is_on bl_low || line+=' backlight_low=1'
}
