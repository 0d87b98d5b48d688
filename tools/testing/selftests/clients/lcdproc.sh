# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# LCDproc, through its curses driver and parlcd run.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

is "the package has no driver for /dev/lcd" "$(find /usr/lib/*/lcdproc -name '*devlcd*')" ""

ip link set lo up
echo 127.0.0.1 localhost >/etc/hosts
sed "s,/usr/lib/.*/lcdproc,$(echo /usr/lib/*/lcdproc)," /LCDd.conf >LCDd.conf
start text
launch parlcd run -- /usr/sbin/LCDd -f -c /tmp/LCDd.conf
sleep $((2 * SLOWDOWN))

lcdproc -f M >/out/lcdproc.log 2>&1 &
succeeds "its own client shows the memory" eventually grep -q 'Free.*Swap\|MEM.*SWAP' "$lcd/text"
fold -w 20 "$lcd/text" >/out/memory.txt
kill $!

{
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground' \
		'widget_add s a string' 'widget_set s a 1 1 first' \
		'widget_add s b string' 'widget_set s b 17 4 last'
	sleep 60
} | nc 127.0.0.1 13666 >/out/answers.log &
eventually grep -q last "$lcd/text"
text_is "a screen reaches from corner to corner" 20 first '' '' '                last'

kill "$client"
wait "$client"
is "exit status" $? 0

finish
