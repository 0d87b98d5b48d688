# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The parlcd command for the guest, built against Debian's libraries for its architecture.

TOOL_HEADERS=(libgpiod-dev libdrm-dev libpng-dev libjpeg-dev libexif-dev)

unpack_tool_libraries() {
	local link

	say "Fetching the libraries of the parlcd command for $arch"
	merge_usr
	unpack_with_dependencies "$host_release/$arch" "${TOOL_HEADERS[@]}"
	# An absolute link would lead out of this folder.
	for link in usr/lib/*/*.so; do
		[[ $(readlink "$link") != /* ]] || ln -sfn "$PWD$(readlink "$link")" "$link"
	done
}

# A static program needs no library in the guest, and starts faster under emulation.
build_tool_in() {
	local folder=$1 sysroot=$2

	PKG_CONFIG_SYSROOT_DIR=$sysroot \
		PKG_CONFIG_LIBDIR=$sysroot/usr/lib/${cross%-}/pkgconfig \
		make -s -j "$(nproc)" -C "$checkout/tools/parlcd" O="$folder" CC="${cross}gcc" \
		CPPFLAGS="-idirafter $sysroot/usr/include/${cross%-}" \
		LDFLAGS=-static PKG_CONFIG='pkg-config --static' >&2 ||
		die "the parlcd command does not build"
	cp "$folder/parlcd" "$products"
}

# Puts the command on the guest's PATH.
add_tool() {
	local sysroot folder

	need_packages pkgconf
	sysroot=$cache/sysroots/$arch-$(digest <<<"${TOOL_HEADERS[*]}")
	cached "$sysroot" unpack_tool_libraries
	folder=$(work_dir "tool-$arch")
	locked "$folder" build_tool_in "$folder" "$sysroot"
	added+=("$products/parlcd:/usr/bin/parlcd")
}
