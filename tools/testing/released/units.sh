# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: the stored units work. The shell stands in for systemd, since their words are plain.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

UNITS=/etc/systemd/system

# start_unit NAME
start_unit() {
	local unit=parlcd-boot-$1.service wants

	wants=$UNITS/$(sed -n 's/^WantedBy=//p' "/released/$unit").wants
	mkdir -p "$wants"
	cp "/released/$unit" $UNITS
	ln -s "$UNITS/$unit" "$wants"
	succeeds "$1 starts" sh -ec "$(sed -En 's/^ExecStart(Pre=\+|=)//p' "$UNITS/$unit")"
}

# What udev would make.
mkdir -p /dev/parlcd/pg12864lrs
ln -s /dev/fb0 /dev/parlcd/pg12864lrs/fb
ln -s /dev/dri/card0 /dev/parlcd/pg12864lrs/card

lcd=/sys/kernel/debug/parlcd-sim/gpio/lcd0
parlcd pattern --output logo.pbm --size 128x64
parlcd show --invert logo.pbm --output wanted.pbm --size 128x64
start_unit pg12864lrs
glass_is "and shows its picture" wanted.pbm
lcd=${lcd%0}1
start_unit hd44780-i2c
text_is "and shows its program" 16 'Ring twice' ''

is "status lists both" "$(parlcd status --json | sed -n 's/.*"boot_command": //p')" \
	"\"run -- echo 'Ring twice'\",
\"show --invert -- logo.pbm\","
refuses "only root removes them" 6 "try sudo" as_nobody parlcd boot off
refuses "a slip in the display's name" 3 "no display pg" parlcd boot off --display pg
refuses "a new one needs systemd" 1 "needs systemd" parlcd boot text hello
parlcd boot off --display fb0
is "boot off removes one" "$(echo $UNITS/*.service)" $UNITS/parlcd-boot-hd44780-i2c.service
rmmod parlcd-hd44780
parlcd boot --display hd44780-i2c off
is "and that of a display that has gone" "$(ls $UNITS)" ''

finish
