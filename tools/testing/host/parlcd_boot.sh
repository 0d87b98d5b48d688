#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# The units of parlcd boot, judged by systemd's tools. "make test-install TESTS=boot" runs them.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages systemd

quietly cc -fsanitize=address,undefined -iquote "$top/tools/parlcd" -o print \
	"$top/tools/testing/host/unit/print.c" "$built"/{service/unit,base/{fail,memory,strings}}.o

value() {
	sed -n "s/^$1=//p" odd.service
}

words=(run -- 'two  spaces' '' "it's" '"' '%h' '$HOME' ';' "\\" $'a\nUser=root' $'\xff\xef\xbf\xbe' °C)
mkdir '100% $x'
ln -s "$built/parlcd" '100% $x'
./print "$work/100% \$x/parlcd" '/a%h "b\ ' 'a:my-lcd@14' fb "${words[@]}" >odd.service

# It also speaks of this machine's own units.
is "systemd finds no fault" \
	"$( (systemd-analyze verify --man=no ./odd.service || echo "odd: $?") 2>&1 | grep odd)" ''
is "every word is quoted for systemd" "$(value ExecStart | sed 's/.* -- //')" \
	'"two  spaces" "" "it'\''s" "\"" "%%h" "$$HOME" ";" "\\" "a\x0aUser=root" "\xff\xef\xbf\xbe" "°C"'
eval "again=($(value X-Command))"
# shellcheck disable=SC2154
is "and for bash" "${again[*]@Q}" "${words[*]@Q}"
is "the folder keeps its end" "$(value WorkingDirectory)" '-/a%%h "b\ /'
is "the device has systemd's name" "$(value BindsTo) $(value WantedBy)" \
	"$(systemd-escape --path --suffix device /dev/parlcd/a:my-lcd@14/fb{,})"

# lost DISPLAY ARGUMENT..: the lines of the released unit that today's lacks.
lost() {
	grep -vxFf <(./print /usr/bin/parlcd /home/pi "$@") \
		"$top/tools/testing/released/parlcd-boot-$1.service" 2>&1
}

is "a picture's unit has all that it first had" "$(lost pg12864lrs fb show --invert -- logo.pbm)" ''
is "and so has a program's" "$(lost hd44780-i2c cells run -- echo 'Ring twice')" ''

finish
