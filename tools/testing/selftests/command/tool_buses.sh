# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What parlcd says of the controllers that have a choice of buses.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

status_with() {
	echo "dtoverlay=parlcd-$1" >config.txt
	parlcd status --config config.txt | tail -n 1 | xargs
}

# try CASE SIZE HINT ITS_LINE ANOTHER_LINE DIFFERENCES
try() {
	start "$1"
	parlcd pattern --output card.pbm --size "$2"
	has "$1: pattern's hint" "$(parlcd pattern)" "$3"
	glass_is "$1: the card" card.pbm
	is "$1: its line is what runs" "$(status_with "$4")" "place config.txt:1"
	has "$1: another is not" "$(status_with "$5")" "differs in $6: reboot"
}

try four 128x64 PSB st7920,4bit,pin_rs=2 st7920,pin_rs=2 "pin_d0 pin_d1 pin_d2 pin_d3"
stop four
try serial 128x64 PSB st7920,serial st7920,4bit "pin_rw pin_d4 pin_d5 pin_d6 pin_d7 serial"
stop serial
try i8080 320x240 crystal sed1335,pin_rs=2 sed1335,pin_rs=2,6800 "pin_en pin_wr 6800"
refuses "tune refuses an SED1335" 2 "SED1335 has nothing to tune" parlcd tune --no-save
stop i8080
try m6800 320x240 crystal sed1335,6800,clock=8000000,dual_scan sed1335,6800 "clock dual_scan"

finish
