# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How someone who follows the manual would wire a module: the simulator's attach line. It comes
# from the overlay's name and parameters, never from the tree, so that a parameter with no
# effect shows.

declare -A PARTS=(
	[pg24064lru]='t6963c 240 64' [t6963]='t6963c 240 64'
	[pg24064wru]='lc7981 240 64' [lc7981]='lc7981 240 64'
	[pg12864lrs]='ks0108 128 64' [pg12864lru]='ks0108 128 64' [ks0108]='ks0108 128 64'
	[pc2402lrs]='st7066u 24 2' [hd44780]='st7066u 16 2'
)

DEFAULT_PINS='pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26'
DEFAULT_PINS+=',pin_rs=20,pin_en=21,pin_wr=5,pin_cs=4,pin_cs1=16,pin_cs2=17,pin_reset=27'
KS0108_DEFAULT_CS3=18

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
}

wire_text() {
	if is_on 8bit; then wire data pin_d{0..7}; else wire data pin_d{4..7}; fi
	! is_on split_line || line+=' split=1'
}

read_parameters() {
	local word words value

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
		param[${word%%=*}]=$value
	done
}

# attach_line OVERLAY[,PARAM..]: sets line.
attach_line() {
	local name=${1%%,*} model width height
	local -A param=()

	[[ -v PARTS[${name#parlcd-}] ]] || die "the simulator has no module for $name"
	read -r model width height <<<"${PARTS[${name#parlcd-}]}"
	read_parameters "$DEFAULT_PINS${1#"$name"}"

	line="model=$model width=${param[width]-${param[display_width]-$width}}"
	line+=" height=${param[height]-${param[display_height]-$height}}"
	wire rs pin_rs
	if [[ $model == t6963c ]]; then wire wr pin_wr; else wire e pin_en pin_en2; fi
	if [[ $model == st7066u ]]; then wire_text; else wire_graphic "$model"; fi
	wire rw pin_rw
	wire rd pin_rd
	wire dir pin_dir
	wire backlight pin_bl
	wire backlight pwm_bl
	! is_on readable || line+=' readable=1'
}
