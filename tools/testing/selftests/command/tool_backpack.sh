# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd status and check among five text displays, of which two have no backpack at their address.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

SIM=/sys/kernel/debug/parlcd-sim
MCP='parlcd-hd44780-mcp23008@20'

# fact DISPLAY NAME
fact() {
	parlcd status --display "$1" | sed -n "s/^ *$2  *//p"
}

# entry PANEL,PARAM..: prints its problem.
entry() {
	echo "dtoverlay=parlcd-$1" >config.txt
	parlcd status --config config.txt | tail -n 1 | sed -n 's/^problem *//p'
}

addresses() {
	parlcd check "$@" 2>/dev/null | grep ^0x | xargs
}

settle
settle
is "a backpack" "$(fact 1-0027 panel) $(fact 1-0027 i2c_bus) $(fact 1-0027 address) $(fact 1-0027 problem)" \
	"hd44780-i2c 1 0x27 "
is "one on the kernel's expander driver" "$(fact $MCP panel) $(fact $MCP address) $(fact $MCP problem)" \
	"hd44780-mcp23008 0x20 "
is "one display has /dev/lcd" "$(parlcd status | grep -c '^device ') $(fact /dev/lcd name)" "1 1-0027"
is "its cells" "$(fact 1-0027 cells)" /dev/parlcd/hd44780-i2c/cells
is "by the folder's name" "$(fact hd44780-i2c3-27 name)" 3-0027
is "a folder's name comes before a panel's" "$(fact hd44780-i2c name)" 1-0027
is "by a path" "$(fact /dev/parlcd/hd44780-i2c/ rom) $(fact /dev/parlcd/hd44780-i2c/cells rom)" "a02 a02"
has "a silent backpack" "$(fact 3-0027 problem)" "at 0x27 on i2c-3 does not answer"
has "a silent expander" "$(fact "parlcd-i2c@3:$MCP" problem)" "at 0x20 on i2c-3 does not answer"

board=$(grep -l '^port ' $SIM/gpio/lcd*/state | tail -n 1)
echo unplug >"${board%/*}/fault"
sleep 3
is "an expander that is unplugged" "$(fact $MCP state)" no-answer
has "is named" "$(fact $MCP problem)" "at 0x20 on i2c-1 does not answer"
echo mend >"${board%/*}/fault"
sleep 3
is "and comes back" "$(fact $MCP state) $(fact $MCP problem)" "on "

for line in hd44780,pwm_bl=12,bl_low,ws0010,rom=cyrillic hd44780-i2c,mjkdz,dev_lcd,rom=a02 \
	hd44780-i2c,i2c3 hd44780-mcp23008; do
	is "$line is what runs" "$(entry $line)" ""
done
has "another map" "$(entry hd44780-i2c,dev_lcd,bit_bl=3,bl_low)" "in bit_rs bit_rw bit_en bit_d4"
has "another module" "$(entry hd44780,pwm_bl=12)" "in bl_low ws0010 rom: reboot"
has "another bus" "$(entry hd44780-i2c,i2c4)" "parlcd-hd44780-i2c.dtbo is not in"

refuses "check without i2c-dev" 3 "modprobe i2c-dev" parlcd check hd44780-i2c
modprobe i2c-dev
refuses "without permission" 6 "try sudo" as_nobody parlcd check hd44780-i2c
refuses "a bus that is off" 3 "i2c4 is off" parlcd check hd44780-i2c i2c4
succeeds "a running backpack" parlcd check hd44780-i2c
refuses "nobody on the bus" 3 "check the supply" parlcd check hd44780-i2c i2c3

echo 'model=st7066u width=16 height=2 expander=pcf8574 adapter=3 addr=0x3f rs=0 rw=1 e=2 data=4,5,6,7' \
	>$SIM/gpio/attach
refuses "the backpack is at another address" 3 "give addr=0x3f" parlcd check hd44780-i2c i2c3
echo 3-0027 >/sys/bus/i2c/devices/3-0027/driver/unbind
echo 0 >$SIM/i2c3/counters
is "only it answers" "$(addresses hd44780-i2c i2c3)" "0x3f answers"
is "sixteen reads, and no write" "$(value $SIM/i2c3/counters reads) $(value $SIM/i2c3/counters writes)" "16 0"
succeeds "with that address" parlcd check hd44780-i2c i2c3 addr=0x3f
echo fail >$SIM/i2c3/fault
refuses "a bus that fails" 3 "the bus fails" parlcd check hd44780-i2c i2c3

echo $MCP >$DEVICES/$MCP/driver/unbind
echo 0 >$SIM/i2c1/counters
refuses "another driver's address" 4 "another driver has 0x20" parlcd check hd44780-i2c addr=0x20
is "is not asked" "$(grep '^0x2[01] ' $SIM/i2c1/reads | xargs)" "0x20 0 0x21 1"

finish
