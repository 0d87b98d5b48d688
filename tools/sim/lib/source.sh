# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The source of the selected kernel.

SOURCE_PARTS=(COPYING LICENSES Makefile scripts 'tools/testing/selftests/kselftest*.h'
	drivers/{auxdisplay,video/backlight,pwm,gpio/gpio-pcf857x.c} 'drivers/pinctrl/pinctrl-mcp23s08*')

fetch_packaged_source() {
	local archive=$kernel_release/$host_arch

	unpack_packages "$archive" "linux-source-$series"
	mv usr/src/linux-source-*.tar.xz linux.tar.xz
	rm -r usr
}

# For a series that is in the archive as a source package only.
fetch_upstream_source() {
	local archive=$kernel_release/$host_arch version

	open_archive "$archive"
	version=$(in_archive "$archive" apt-cache showsrc --only-source linux |
		sed -n "s/^Version: \(${series/./\\.}\..*\)/\1/p" | sort -V | tail -n 1)
	[[ $version ]] || die "Linux $series is no longer in $kernel_release"

	quietly in_archive "$archive" apt-get source --download-only --tar-only "linux=$version"
	mv linux_*.orig.tar.xz linux.tar.xz
	rm -f linux_*
}

fetch_source() {
	say "Fetching the source of Linux $series"
	"fetch_${source_kind}_source"
}

unpack_source_parts() {
	xz -T0 -dc "$source_dir/linux.tar.xz" | tar -x -C "$source_dir" --strip-components=1 \
		--no-same-owner --wildcards --no-wildcards-match-slash "${SOURCE_PARTS[@]/#/*/}"
}

# Sets source_dir: the tarball, and unpacked beside it the parts that tests and lint use.
need_source() {
	need_packages xz-utils
	source_dir=$cache/source/$series
	cached "$source_dir" fetch_source
	cached "$source_dir/.parts-$(digest <<<"${SOURCE_PARTS[*]}")" unpack_source_parts
}
