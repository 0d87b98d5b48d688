# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The parlcd command for the guest, built against Debian's libraries for its architecture.

TOOL_PACKAGES=(libgpiod-dev libdrm-dev libpng-dev libjpeg-dev libexif-dev libfdt-dev libc-bin
	libgif-dev libwebp-dev)
TOOL_LOCALE=usr/lib/locale/C.utf8
TOOL_PACKAGES+=(libfreetype-dev libvterm-dev xfonts-base fonts-dejavu-core ncurses-base)
# Of those packages' data, what the command uses.
TOOL_DATA=(usr/share/fonts/X11/misc/{5x7,5x8,6x10,6x12,7x14,9x15,9x18,10x20}.pcf.gz
	usr/share/fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf 'usr/*/terminfo')

unpack_tool_libraries() {
	local link

	say "Fetching the libraries of the parlcd command for $arch"
	merge_usr
	unpack_with_dependencies "$host_release/$arch" "${TOOL_PACKAGES[@]}"
	# An absolute link would lead out of this folder.
	for link in usr/lib/*/*.so; do
		[[ $(readlink "$link") != /* ]] || ln -sfn "$PWD$(readlink "$link")" "$link"
	done
}

# copy_libraries FILE FOLDER: the shared libraries that it needs, and those that they need.
copy_libraries() {
	local name

	for name in $("${cross}readelf" -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[[ ! -e $products/libraries/$name ]] || continue
		cp "$2/$name" "$products/libraries"
		copy_libraries "$2/$name" "$2"
	done
}

build_tool_in() {
	local folder=$1 sysroot=$2 libraries=$2/usr/lib/${cross%-}

	# Debian 13's FreeType needs bzip2, whose file is in the second folder.
	PKG_CONFIG_SYSROOT_DIR=$sysroot \
		PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$sysroot/usr/share/pkgconfig \
		make -s -j "$(nproc)" -C "$checkout/tools/parlcd" O="$folder" \
		CC="${cross}gcc --sysroot=$sysroot" >&2 || die "the parlcd command does not build"
	cp "$folder/parlcd" "$products"
	mkdir "$products/libraries"
	copy_libraries "$folder/parlcd" "$libraries"
}

# Puts the command on the guest's PATH.
add_tool() {
	local sysroot folder loader pattern path

	need_packages pkgconf
	sysroot=$cache/sysroots/$arch-$(digest <<<"${TOOL_PACKAGES[*]}")
	cached "$sysroot" unpack_tool_libraries
	folder=$(work_dir "tool-${sysroot##*/}")
	locked "$folder" build_tool_in "$folder" "$sysroot"

	loader=$("${cross}readelf" -l "$products/parlcd" | sed -n 's/.*interpreter: \(.*\)\]/\1/p')
	added+=("$products/parlcd:/usr/bin/parlcd" "$products/libraries:/usr/lib/${cross%-}"
		"$products/libraries/${loader##*/}:$loader" "$sysroot/$TOOL_LOCALE:/$TOOL_LOCALE")
	for pattern in "${TOOL_DATA[@]}"; do
		for path in "$sysroot"/$pattern; do
			added+=("$path:${path#"$sysroot"}")
		done
	done
}
