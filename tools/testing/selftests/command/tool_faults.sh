# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What parlcd says of a display that is dead, blanked or dark.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

fact() {
	parlcd status --display "${display##*/}" | sed -n "s/^ *$1  *//p"
}

# is_dead FAULT WORDS COMMAND..: the first drawing finds it out, with no background refresh.
is_dead() {
	local fault=$1 words=$2

	shift 2
	refuses "$fault: parlcd $*" 3 "nothing will show" parlcd "$@"
	has "$fault: status names it" "$(as_nobody parlcd status --display "${display##*/}")" "$words"
	refuses "$fault: with its exit status" 3 "" parlcd status --display "${display##*/}"
}

mend() {
	echo mend >"$lcd/fault"
	settle
	settle
	is "mended" "$(fact state) $(fact problem)" "on "
}

# matches_entry PANEL,PARAM..
matches_entry() {
	echo "dtoverlay=parlcd-$1" >config.txt
	is "$1 is what runs" "$(parlcd status --config config.txt | tail -n 1 | xargs)" "place config.txt:1"
}

start graphic
succeeds "a sound module" parlcd pattern
echo unplug >"$lcd/fault"
is_dead unplugged "does not answer" pattern
mend
echo stuck-busy >"$lcd/fault"
echo 'P1 1 1 1' >dot.pbm
is_dead stuck "stays busy" show dot.pbm
mend
is "no backlight" "$(fact backlight)" ""
matches_entry t6963,readable,pin_rd=12,pin_dir=18,refresh_ms=0
stop graphic

start text
succeeds "a sound text module" parlcd text hello
echo unplug >"$lcd/fault"
is_dead unplugged "does not answer" text anybody
has "a pipe is told, and followed" "$(echo more | parlcd text 2>&1)" "for now"
mend
printf '\033[L+' >/dev/lcd
settle
is "lit" "$(fact backlight) $(fact blanked)" "on no"
printf '\033[L-\033[Ld' >/dev/lcd
settle
is "dark and blank" "$(fact backlight) $(fact blanked) $(fact problem)" "off yes "
# The simulator gives dev_lcd to the text display of every case.
matches_entry hd44780,dev_lcd,readable,pin_rw=5,pin_dir=4,pin_bl=12,refresh_ms=0,8bit
stop text

start expander
settle
echo 1 >"$sim/fail"
is_dead expander "cannot reach" text anybody
echo 0 >"$sim/fail"
matches_entry hd44780,dev_lcd,refresh_ms=0,pin_rs=2
stop expander

wire lit
bind $DEVICES/lit:parlcd-backlight@c
display=$DEVICES/lit:parlcd-ks0108@14
bind $display
parlcd pattern >/dev/null
settle
is "a graphic display, lit" "$(fact backlight) $(fact blanked)" "on no"
echo 1 >"$(echo $display/graphics/fb*)/blank"
is "and blanked" "$(fact backlight) $(fact blanked) $(fact problem)" "off yes "
matches_entry ks0108,pin_bl=12,cs_lines=1,cs_codes=0001

finish
