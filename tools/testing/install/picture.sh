# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest, with the modules and overlays that an installation left: each panel shows something.

# shellcheck source=tools/testing/selftests/lib/tool.sh
. /tool.sh

for pair in t6963:240x64 lc7981:240x64 ks0108:128x64 nt7108:128x64; do
	name=${pair%:*}
	start "$name"
	parlcd pattern --output card.pbm --size "${pair#*:}"
	parlcd pattern >/dev/null 2>&1
	glass_is "$name shows the test card" card.pbm
	stop "$name"
done

start text
printf '\fInstalled' >/dev/lcd
settle
has "the text display shows text" "$(cat "$lcd/text")" Installed
is "with no breach" "$(cat "$lcd/breaches")" ''

finish
