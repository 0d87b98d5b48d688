# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Debian's own kernels, unpacked into the cache.

# dependency ARCHIVE PACKAGE PATTERN
dependency() {
	package_field "$1" "$2" Depends | grep -oE "$3" | sed -n 1p ||
		die "$2 in $1 depends on nothing like $3"
}

# Makes the programs under some folders use the C library unpacked beside them, which a
# chroot would do too, but only for root.
use_private_libraries() {
	local libraries program loader

	libraries=$PWD/usr/lib/$(gcc -print-multiarch)
	loader=$(find "$libraries" -maxdepth 1 -name 'ld-linux*' -print -quit)
	find "$@" -type f -perm -u+x ! -name '*.so*' ! -name '*.real' | while read -r program; do
		cmp -s -n 4 "$program" "$loader" || continue
		mv "$program" "$program.real"
		cat >"$program" <<-END
			#!/bin/sh
			exec $loader --library-path $libraries --argv0 "\$0" \\
			$PWD/$program.real "\$@"
		END
		chmod +x "$program"
	done
}

# Headers want the very compiler that built the kernel, which another release may not have.
fetch_foreign_compiler() {
	local kbuild=$1 triplet=${cross%-} gcc

	gcc=$(grep -om 1 'gcc-[0-9]\+' build/.kernelvariables)
	[[ $arch == "$host_arch" ]] || gcc+=-${triplet//_/-}
	say "Fetching $gcc from $kernel_release"
	unpack_with_dependencies "$kernel_release/$host_arch" "$gcc" "$kbuild"
	use_private_libraries usr/bin usr/lib/gcc* usr/libexe[c] usr/lib/linux-kbuild-*
	cat >>build/.kernelvariables <<-END
		override CROSS_COMPILE = $PWD/usr/bin/$cross
		override PAHOLE = $PWD/usr/bin/pahole
	END
}

# A 64-bit linux-kbuild-6.12 has a modpost for 32-bit modules, but with 64-bit structure sizes,
# which refuses every device table.
rebuild_32_bit_modpost() (
	need_source
	cp -r "$source_dir/scripts" scripts
	ln -s usr/src/*-common/include include
	cd scripts/mod || exit
	echo '#define KERNEL_ELFCLASS ELFCLASS32' >elfconfig.h
	touch Kbuild
	quietly make -C "$kdir" M="$PWD" ARCH="$karch" CROSS_COMPILE="$cross" devicetable-offsets.s
	sed -n 's/.*"->\([^ ]*\) [#$]*\([0-9]*\) .*/#define \1 \2/p' devicetable-offsets.s \
		>devicetable-offsets.h
	gcc -O2 -I../include -o "$kdir/scripts/mod/modpost" \
		{modpost,file2alias,sumversion,symsearch}.c
)

fetch_debian_headers() {
	local archive=$kernel_release/$arch headers common kbuild base=()

	open_archive "$archive"
	headers=$(dependency "$archive" "linux-headers-$flavour" 'linux-headers-[0-9][^ ,]*')
	common=$(dependency "$archive" "$headers" 'linux-headers-[^ ,]*-common')
	kbuild=$(dependency "$archive" "$headers" 'linux-kbuild-[^ ,]*')
	echo "${headers#linux-headers-}" >./uname
	mapfile -t base < <(package_field "$archive" "$headers" Depends |
		grep -oE 'linux-base-[0-9][^ ,]*')

	say "Fetching the headers of Linux ${headers#linux-headers-}"
	merge_usr
	unpack_packages "$archive" "$headers" "$common" "${base[@]}"
	ln -s "usr/src/$headers" build
	sed -i "s|/usr/src/|$PWD&|" build/Makefile
	# Without it no module gets BTF, which nothing here reads, and pahole is not needed.
	rm -f build/vmlinux

	if [[ $kernel_release == "$host_release" ]]; then
		unpack_packages "$kernel_release/$host_arch" "$kbuild"
	else
		fetch_foreign_compiler "$kbuild"
	fi
	[[ $arch != armhf ]] || rebuild_32_bit_modpost
}

fetch_debian_image() {
	local archive=$kernel_release/$arch image=linux-image-$uname parts=()

	open_archive "$archive"
	in_archive "$archive" apt-cache show "$image" >/dev/null 2>&1 ||
		die "$image has left the archive: remove $kernel_dir to get its successor"
	mapfile -t parts < <(package_field "$archive" "$image" Depends |
		grep -oE 'linux-(base|binary|modules)-[0-9][^ ,]*')

	say "Fetching Linux $uname"
	merge_usr
	unpack_packages "$archive" "$image" "${parts[@]}"
	ln -s "usr/lib/modules/$uname" modules
	ln -s "$(find . -name 'vmlinuz*' -type f -print -quit)" image
	[[ -f image ]] || die "$image holds no kernel"
}
