#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Holds what the text driver assumes about charlcd against the kernel's source.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
ours=$here/../../../drivers/auxdisplay/charlcd.h
kernel=$("$here/../../sim/run" --print source)/drivers/auxdisplay
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
number=0

FIELDS='ops char_conv height width addr.x addr.y drvdata'
OPERATIONS='backlight print gotoxy home clear_display init_display shift_cursor shift_display
	display cursor blink fontsize lines redefine_char'
FUNCTIONS='alloc free register unregister'
CONSTANTS='OFF ON SHIFT_LEFT SHIFT_RIGHT FONTSIZE_SMALL FONTSIZE_LARGE LINES_1 LINES_2'

check() {
	number=$((number + 1))
	name=$1
	shift
	if "$@" >"$work/log" 2>&1; then
		echo "ok $number $name"
	else
		sed 's/^/# /' "$work/log"
		echo "not ok $number $name"
	fi
}

show_value() {
	printf 'printf("%s is %%zu\\n", (size_t)%s);\n' "$1" "$1"
}

show_type() {
	echo "void type_of_$1(typeof($2));"
}

# show_struct NAME MEMBERS
show_struct() {
	show_value "sizeof(struct $1)"
	for member in $2; do
		show_value "offsetof(struct $1, $member)"
		show_type "$1_of_${member#*.}" "((struct $1 *)0)->$member"
	done
}

# A program that prints sizes, offsets and values. gcc -aux-info spells out its types.
write_program() {
	echo 'int main(void) {'
	show_struct charlcd "$FIELDS"
	show_struct charlcd_ops "$OPERATIONS"
	for name in $FUNCTIONS; do show_type "$name" "charlcd_$name"; done
	for name in $CONSTANTS; do show_value "CHARLCD_$name"; done
	echo '}'
}

# The allocator may take its argument or not: the driver passes 0, which suits both.
describe() {
	gcc -include stddef.h -include stdio.h -include "$1" -aux-info "$work/types" \
		"$work/describe.c" -o "$work/describe" &&
		"$work/describe" &&
		sed -n '/type_of_alloc/s/(void)/(unsigned int)/; s/.* type_of_//p' "$work/types"
}

agrees() {
	describe "$1" >"$work/ours" && diff "$work/kernel" "$work/ours"
}

# edited SED_SCRIPT: our header, changed, must still compile.
edited() {
	sed "$1" "$ours" >"$work/edited.h" && ! cmp "$ours" "$work/edited.h" &&
		describe "$work/edited.h" >"$work/edited"
}

is_caught() {
	edited "$1" && ! agrees "$work/edited.h"
}

is_accepted() {
	edited "$1" && agrees "$work/edited.h"
}

# sets STRUCT FIELDS: the fields that charlcd.c gives to its only such struct.
sets() {
	fields=$(sed -n "/^static .*struct $1 .*{/,/^};/s/^\t\.\([a-z_]*\).*/\1/p" \
		"$kernel/charlcd.c" | grep -vx llseek | sort | xargs)
	echo "it sets: $fields"
	[ "$fields" = "$2" ]
}

write_program >"$work/describe.c"
describe "$kernel/charlcd.h" >"$work/kernel"

echo 'TAP version 13'
echo '1..10'
check 'our declaration is that of the kernel' agrees "$ours"
check 'an allocator without its argument is accepted' is_accepted 's/unsigned int extra_bytes/void/'
check 'swapped fields are caught' is_caught '/int height;/{h;d}; /int width;/G'
check 'swapped operations are caught' is_caught '/(\*cursor)/{h;d}; /(\*blink)/G'
check 'one more operation is caught' is_caught 's/.*redefine_char.*/& void (*more)(void);/'
check 'a wrong argument is caught' is_caught 's/int code/long code/'
check 'a wrong result is caught' is_caught 's/^struct charlcd \*charlcd_alloc/void *charlcd_alloc/'
check 'a wrong constant is caught' is_caught 's/CHARLCD_SHIFT_LEFT,/CHARLCD_SHIFT_LEFT = 1,/'
check 'the guard passes on every file operation' sets file_operations 'open release write'
check 'the reboot notifier has the default priority' sets notifier_block notifier_call
