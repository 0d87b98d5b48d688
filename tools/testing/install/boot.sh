# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
# In the guest, twice: parlcd boot under systemd. The second boot has only the first one's disk.tar.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh
# shellcheck source=tools/testing/selftests/lib/shell/udev.sh
. /udev-lib.sh

SIM=/sys/kernel/debug/parlcd-sim
UNITS=/etc/systemd/system
GRAPHIC=parlcd-pg12864lrs@14
FOLDER='/home/pi/50% a"b\ '

lcd=$SIM/gpio/lcd0
text=$SIM/gpio/lcd1

# What the packages' scripts would have set up, a user who may sudo, and a login prompt on tty1.
make_disk() {
	echo 'pi:x:1000:1000::/home/pi:/bin/sh' >>/etc/passwd
	echo 'pi:x:1000:' >>/etc/group
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers
	for part in auth account password session session-noninteractive; do
		echo "${part%-*} required pam_permit.so" >/etc/pam.d/common-$part
	done
	echo '127.0.0.1 pi' >/etc/hosts
	echo pi >/etc/hostname
	tr -d - </proc/sys/kernel/random/uuid >/etc/machine-id
	mkdir -p "$FOLDER" $UNITS/getty.target.wants /etc/systemd/system-generators
	ln -s /lib/systemd/system/getty@.service $UNITS/getty.target.wants/getty@tty1.service
	# It would start a login on the test's own terminal.
	ln -s /dev/null /etc/systemd/system-generators/systemd-getty-generator
	cat >/home/pi/record <<-'END'
		#!/bin/sh
		printf '%s\0' "$(id -un)" "$PWD" "$@" >/tmp/record
		echo recorded
		exec sleep 1d
	END
	chmod +x /home/pi/record
	parlcd pattern --output "$FOLDER/card.pbm" --size 128x64
}

# udev loads the drivers, as on a Pi.
start_systemd() {
	rmmod parlcd-ks0108 parlcd-hd44780
	mkdir -p /etc/modprobe.d
	echo 'blacklist virtio_gpu' >/etc/modprobe.d/monitor.conf
	ifconfig lo up
	echo >/start-systemd
	await systemctl is-active multi-user.target
	await test -e /dev/parlcd/pg12864lrs/fb
	sleep 10
}

as_pi() {
	(cd "$FOLDER" && /usr/bin/setpriv --reuid pi --regid pi --init-groups /usr/bin/sudo "$@")
}

# with_words COMMAND..: adds all that a unit file treats specially.
with_words() {
	"$@" 'two  spaces' '' "it's" '"quoted"' '100%' '%h' '$HOME' '${HOME}' '$$' ';' '\;' "\\" \
		'# no comment' 'two
lines' "$(printf '\t\r\033 \377\357\277\276')" '21.5 °C' --help -- ' '
}

words_arrive() {
	await test -s /tmp/record
	is "$1" "$(od -c /tmp/record)" "$(with_words printf '%s\0' pi "$FOLDER" | od -c)"
}

text_shown() {
	settle
	xargs <"$text/text"
}

stored() {
	find $UNITS -path '*parlcd*' -exec sh -c 'echo "$1"; [ -d "$1" ] || cat "$1"' - {} \;
}

# warning WORD..: what the command says of who can change a program.
warning() {
	"$@" 2>&1 | sed -n 's/.*others can change \(.*\);.*/\1/p'
}

warns_of_other_owners() {
	local lcd='--display=pg12864lrs'

	mkdir -p /opt/open /opt/sticky
	cp "$(which parlcd)" /home/pi/record /opt/open
	cp /home/pi/record /opt/sticky
	chmod 777 /opt/open
	chmod 1777 /opt/sticky
	ln -s ../open/record /opt/sticky/link
	chown pi /home/pi/record
	is "no warning for the installed command" "$(warning as_pi parlcd boot $lcd text a)" ""
	is "a command in an open folder" "$(warning as_pi /opt/open/parlcd boot $lcd text a)" /opt/open
	is "a user's program, for that user" "$(warning as_pi parlcd boot $lcd run /home/pi/record)" ""
	is "and for root" "$(cd /home && warning parlcd boot $lcd run pi/record)" /home/pi/record
	is "root's own in a sticky folder" "$(warning parlcd boot $lcd run /opt/sticky/record)" ""
	is "a link to an open folder" "$(warning parlcd boot $lcd run /opt/sticky/link)" /opt/open
	parlcd boot off $lcd >/dev/null
	rm /tmp/record
}

first_boot() {
	local before

	make_disk
	start_systemd
	has "the login prompt is on the display" "$(parlcd status --json)" '"console": true'

	succeeds "boot text" as_pi parlcd boot text 'It is 50% $5'
	is "shows at once" "$(text_shown)" 'It is 50% $5'
	succeeds "boot console" as_pi parlcd boot console on --font 8x8
	is "runs as root" "$(cat $DEVICES/$GRAPHIC/invert)" 1
	warns_of_other_owners
	succeeds "boot show" as_pi parlcd boot show card.pbm
	echo 'over the picture' >/dev/tty1
	glass_is "takes its place, with no console" "$FOLDER/card.pbm"
	succeeds "boot run" with_words as_pi parlcd boot --display hd44780-i2c run -- /home/pi/record
	words_arrive "runs as the user, in the folder, with every word unchanged"

	before=$(stored)
	cp "$FOLDER/card.pbm" /tmp/private.pbm
	chmod 600 /tmp/private.pbm
	refuses "a file that the user cannot read" 6 "would run as pi" as_pi parlcd boot show /tmp/private.pbm
	refuses "a file that is no picture" 5 "not a PNG" as_pi parlcd boot show /etc/hosts
	refuses "a program that does not exist" 2 "no program wacth" \
		as_pi parlcd boot --display pg12864lrs run wacth
	refuses "a font that does not exist" 5 absent as_pi parlcd boot console on --font absent
	refuses "console maybe" 2 "on|off" as_pi parlcd boot console maybe
	refuses "two displays" 2 "choose one" as_pi parlcd boot run true
	mkdir "/tmp/two
lines" && cd /tmp/two* || exit
	refuses "a folder that a unit cannot name" 2 "another folder" parlcd boot console off
	cd /tmp || exit
	is "and none of them changes anything" "$(stored)" "$before"

	tar -c -f /out/disk.tar etc home -C /
}

second_boot() {
	tar -x -f /disk.tar -C /
	start_systemd

	glass_is "the picture is back" "$FOLDER/card.pbm"
	is "although a login prompt runs" "$(systemctl is-active getty@tty1)" active
	words_arrive "and so is the program on the backpack"
	is "with its screen" "$(text_shown)" recorded
	has "status shows the one" "$(parlcd status)" "show -- card.pbm"
	has "and the other" "$(as_nobody parlcd status --json --display hd44780-i2c)" "'21.5 °C' --help"

	rm /tmp/record
	kill "$(pgrep -f '^sleep 1d')"
	words_arrive "a program that fails is started again"

	echo $GRAPHIC >$DEVICES/$GRAPHIC/driver/unbind
	settle
	is "the unit stops with its display" "$(systemctl is-active parlcd-boot-pg12864lrs)" inactive
	modprobe virtio-gpu
	bind $DEVICES/$GRAPHIC
	sleep 10
	is "which comes back with another number" "$(readlink -f /dev/parlcd/pg12864lrs/fb)" /dev/fb1
	glass_is "and with its picture" "$FOLDER/card.pbm"

	has "a command that fails is reported" \
		"$(as_pi parlcd boot --display fb1 run false 2>&1)" "will be tried again"
	modprobe dummy
	ifconfig dummy0 192.168.1.23
	as_pi parlcd boot --display fb1 run -- watch -t hostname -I >/dev/null
	sleep 5
	parlcd run --output wanted.pbm --size 128x64 -- echo 192.168.1.23
	glass_is "the appliance of the README shows the address" wanted.pbm
	cp "$lcd/glass" /out/appliance.pbm

	succeeds "boot off, for one display" as_pi parlcd boot off --display hd44780-i2c
	is "ends its program and leaves the other" "$(pgrep -f '^sleep 1d'; pgrep -x watch | wc -l)" 1
	succeeds "boot off" as_pi parlcd boot off
	is "leaves nothing" "$(stored; pgrep -x watch; systemctl list-units --all --no-legend 'parlcd-*')" ""
}

if [ -e /disk.tar ]; then second_boot; else first_boot; fi
journalctl >/out/journal
is "systemd had no fault to find with a unit" "$(grep 'parlcd-boot-.*service:[0-9]' /out/journal)" ""
finish
