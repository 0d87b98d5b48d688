#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# parlcd run: the terminal that a program gets, its keys, its signals and its end.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages bsdutils perl
exec </dev/null

# screen SIZE SCRIPT: the last screen of a text display.
screen() {
	parlcd run --output - --size "$1" -- bash -c "$2" | last_rows
}

# printed NAME SIZE BYTES ROWS
printed() {
	printf '%b' "$3" >bytes
	is "$1" "$(screen "$2" 'cat bytes')" "$4"
}

# dots BYTES: a sum of the last picture on a graphic display.
dots() {
	printf '%b' "$1" >bytes
	parlcd run --output - --size 40x16 cat bytes | md5sum
}

screens() {
	grep -ao $'\f' out | wc -l
}

await() {
	for _ in {1..500}; do
		[[ ! -e $1 ]] || return 0
		sleep 0.02
	done
}

is "the terminal has the display's size" "$(COLUMNS=80 screen 8x3 'stty size; tput cols')" \
	"|3 8     |8       |        |"
parlcd run --output out --size 128x64 sh -c 'stty size >size'
is "which a font decides" "$(<size)" "8 25"
is "it is the controlling one, in UTF-8" "$(unset LC_ALL; LANG=C screen 8x2 'locale charmap >/dev/tty')" \
	"|UTF-8   |        |"
is "tput" "$(screen 4x2 'echo junk; tput reset; tput cup 1 2; printf x')" "|    |  x |"
is "a program's last picture stays" "$(screen 4x1 'tput smcup; printf x; tput rmcup')" "|x   |"
is "a question gets its answer" \
	"$(screen 8x2 'stty -echo; printf "ab\033[6n"; read -rd R at; printf "%s" "${at:2}"')" \
	"|ab1;3   |        |"
is "a character in two writes" "$(screen 4x1 'printf "a\xc3"; sleep 0.1; printf "\xa4"')" "|a<e1>  |"
is "options after the program are its own" \
	"$(parlcd run --output - --size 8x1 printf %s --help | last_rows)" "|--help  |"
printed "the ROM and custom glyphs" 4x1 '°Äa\xcc\x88\xff' "|<df><00><e1>?|"
printed "zero bytes count for nothing" 4x1 'a\033[3\x001mb\xc3\x00\xa4' "|ab<e1> |"
printed "a repeat up to the last column" 4x2 'a\033[2bc' "|aaac|    |"
printed "marks that are wide" 2x1 'a\xe3\x80\xae\xe3\x80\xaf\xe3\x82\x99b' "|ab|"
printed "reverse video on a text display" 5x1 'a\033[7mb b\033[mÄ' "|a<01><ff><01><00>|"
printed "its letters stay when the glyphs run out" 10x1 '\033[7mabcdefghij' \
	"|<00><01><02><03><04><05><06><07>ij|"

plain=$(dots 'ab')
is "the last screen is that of text, with no cursor" "$plain" \
	"$(parlcd text --output - --size 40x16 ab | md5sum)"
for colours in 30 34 '1;37' '38;5;232' '37;44' '30;40'; do
	is "colours $colours are plain text" "$(dots "\\033[${colours}mab")" "$plain"
done
reverse=$(dots '\033[7mab')
is "reverse video is the negative" "$(dots '\033[7mab              ')" \
	"$(parlcd text --output - --size 40x16 ab | parlcd show --invert --output - --size 40x16 - | md5sum)"
for colours in '34;7' '30;47' '37;47' '30;44'; do
	is "colours $colours stand out" "$(dots "\\033[${colours}mab")" "$reverse"
done
is "a ground that fills the screen is clear" "$(dots '\033[30;47m\033[2J\033[37;41mab')" "$reverse"

run() {
	parlcd run --output out --size 8x2 -- "$@"
}

run sh -c 'exit 42'
is "the exit status" $? 42
refuses "no such program" 127 "cannot run absent" run absent
is "which draws nothing" "$(wc -c <out)" 0
refuses "a file that is no program" 126 "Permission denied" run ./bytes
refuses "no program" 2 COMMAND parlcd run
is "death by a signal is passed on" \
	"$(perl -e 'system @ARGV; print $? & 127' parlcd run --output out --size 8x2 sh -c 'kill $$')" 15
timeout 20 parlcd run --output out --size 8x2 sh -c 'trap "" HUP; yes & sleep 0.1'
is "a program that is left behind does not hold it up" $? 0

for signal in HUP INT QUIT TERM USR1 USR2; do
	rm -f ready
	env --default-signal parlcd run --output out --size 8x2 perl -e \
		'$SIG{$ARGV[0]} = sub { print @_[0]; exit 7 }; open F, ">ready"; sleep 10' $signal &
	await ready
	kill -$signal $!
	wait $!
	is "SIG$signal" "$? $(last_rows <out)" "7 |$(printf %-8s $signal)|        |"
done

rm ready
nohup parlcd run --output out --size 8x2 perl -e \
	'$SIG{HUP} = sub { exit 7 }; open F, ">ready"; select undef, undef, undef, 0.5' &>/dev/null &
await ready
kill -HUP $!
wait $!
is "under nohup, it outlasts a logout" $? 0

# typed KEYS SCRIPT: runs it from a terminal. The keys come once the first screen is drawn.
typed() {
	rm -f ready
	echo "$2" >typed.sh
	{
		await ready
		sleep 0.2
		printf '%b' "$1"
		await after
	} | SHELL=/bin/sh env --default-signal=INT script -qec 'stty -g >before
		parlcd run --output out --size 12x2 bash typed.sh
		echo $? >status; stty -g >after' /dev/null >/dev/null
	echo "$(<status) $(last_rows <out) $(cmp before after)"
	rm after
}

is "keys, with the arrows that the program asked for" \
	"$(typed 'a\033[A' 'stty raw -echo; tput smkx; : >ready; head -c 4 | cat -v')" \
	"0 |a^[OA       |            | "
typed a 'printf x; until grep -aq "y0;x" out; do sleep 0.02; done; : >ready' >/dev/null
is "with keys comes a cursor: blank, text, and no cursor" "$(screens)" 3
is "Ctrl-C is the program's" "$(typed '\003' 'trap "exit 9" INT; : >ready; sleep 10')" \
	"9 |^C          |            | "
cat >stops.pl <<-'END'
	$SIG{TSTP} = sub { kill STOP => $$ }; open F, ">ready"; sleep 10; exit 7
END
rm ready
is "a program that stops on Ctrl-Z goes on at the next key" "$({
	await ready && sleep 0.2 && printf '\032'
	for _ in {1..100}; do [[ -e ended ]] || { sleep 0.1 && printf a; }; done
} | SHELL=/bin/sh script -qec 'timeout --foreground -s KILL 8 parlcd run --output out --size 8x2 \
	perl stops.pl; echo $? >ended' /dev/null >/dev/null; cat ended)" 7
is "a job in the background is not stopped" "$(SHELL=/bin/sh timeout 20 script -qec \
	'set -m; parlcd run --output out --size 8x2 sleep 0.1 & wait $!; echo $?' /dev/null </dev/null)" $'0\r'

run bash -c 'for i in {1..9}; do printf "\rsame\033[?25h"; sleep 0.03; done
	until grep -aq same out; do sleep 0.02; done'
is "an unchanged screen is not drawn again: blank, text, and no cursor" "$(screens)" 3

# Each write is far more than a terminal holds, and leaves "whole" only at its very end.
run perl -MTime::HiRes=time -e '$end = time + 1.5;
	syswrite STDOUT, "half\n" x 9000 . "\e[2J\e[Hwhole" . $n++ % 999 while time < $end'
is "no write is shown in part, even in a flood" "$(grep -ac half out) $(($(screens) > 3))" "0 1"

# Sequences of every kind with any numbers, and any bytes, on the sizes that libvterm likes least.
for size in 1x1 2x2 16x2 128x64; do
	perl -C0 -e 'srand 1; @numbers = ("", 0, 1, 2, 3, 4, 6, 7, 69, 99, 1049, 99999, 2 ** 31, 2 ** 40);
		for (1..40000) {
			my $c = chr rand(rand(2) < 1 ? 0x400 : 0x3100); utf8::encode($c);
			print +($c, $c, chr rand 256, "\e" . chr(32 + rand 95), "\e#" . int rand 9,
				("\e[" . ("", "", "?")[rand 3] . join(";", map $numbers[rand @numbers],
				0..(rand(20) < 1 ? 40 : rand 2)) . ("", "", "", "\x27")[rand 4] . chr(64 + rand 63)) x 3)[rand 8];
		}' >noise
	timeout 60 parlcd run --output out --size $size sh -c 'stty -echo; cat noise; printf "\030\033cok"'
	is "random output on $size" $? 0
done

finish
