# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Small kernels built from source, for what Debian does not ship.

wanted_options() {
	local name

	for name in "${kernel_configs[@]}"; do
		grep '^CONFIG_' "$sim/configs/$name.config"
	done
}

kernel_make() {
	quietly make -s -C "$tree" -j "$(nproc)" ARCH="$karch" CROSS_COMPILE="$cross" "$@"
}

configure_kernel() {
	local lost

	wanted_options >wanted.config
	kernel_make KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	lost=$(grep -vxFf "$tree/.config" wanted.config || true)
	[[ -z $lost ]] || die "Linux $series did not take these options:" "$lost"
}

unpack_kernel_tree() {
	xz -T0 -dc "$source_dir/linux.tar.xz" | tar -x --strip-components=1 --no-same-owner
}

compile_kernel() {
	(fill_entry "$tree" unpack_kernel_tree)
	configure_kernel
	kernel_make Image modules
	kernel_make INSTALL_MOD_PATH="$PWD" DEPMOD=true modules_install
	mv "$tree" build
}

build_custom_kernel() {
	# Apart from the entry until it is done, so that an interrupted build goes on.
	local tree=$cache/unfinished/$kernel

	need_packages bc bison flex perl
	need_source
	say "Building the $kernel kernel, once: 10 to 30 minutes on two cores"
	locked "$tree" compile_kernel
	mv "build/arch/$karch/boot/Image" image
	mv lib/modules/* modules

	# What is left is enough to build modules against; vmlinux decodes stack traces.
	rm -rf lib build/{Documentation,block,crypto,drivers,fs,mm,net,sound,vmlinux.[ao],.tmp_*}
	find build/arch -mindepth 1 -maxdepth 1 -type d ! -name "$karch" ! -name arm \
		-exec rm -r {} +
}
