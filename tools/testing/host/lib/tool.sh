# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# What a host test of the parlcd command starts with. It leaves the test in an empty folder,
# with the command on PATH, built under ASan and UBSan.
set -u

top=$(realpath "${BASH_SOURCE[0]%/*}/../../../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# shellcheck source=tools/testing/host/lib/tap.sh
. "$top/tools/testing/host/lib/tap.sh"
# shellcheck source=tools/sim/lib/host.sh
. "$top/tools/sim/lib/host.sh"
# shellcheck source=tools/sim/lib/cache.sh
. "$top/tools/sim/lib/cache.sh"

# shellcheck disable=SC2046
need_packages make gcc $(make -s -C "$top/tools/parlcd" packages)
built=$cache/work/$(digest <<<"$top")/tool-host
locked "$built" quietly make -s -j "$(nproc)" -C "$top/tools/parlcd" O="$built" \
	CFLAGS='-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all' || exit

# The command leaves its memory to exit(). A report must not pass for one of its own statuses.
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99
export PATH=$built:$PATH LC_ALL=C
cd "$work" || exit

# The rows of the last screenful for /dev/lcd, between bars, with bytes outside ASCII in hex.
last_rows() {
	perl -0777 -pe 's/.*\e\[Lx0y0;/|/s; s/\e\[Lx0y\d;/|/g;
		s/[^ -}]|\\/sprintf "<%02x>", ord $&/ge; $_ .= "|"'
}
