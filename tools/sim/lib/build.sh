# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Builds a copy of the checkout, so that the checkout stays clean and each kernel has its own.

BUILD_PRODUCTS=('*.o' '*.ko' '*.mod' '*.mod.c' '*.dtbo' '.*' Module.symvers modules.order)

work_dir() {
	echo "$cache/work/$(digest <<<"$checkout")/$1"
}

kernel_arguments() {
	echo "-j$(nproc) ARCH=$karch CROSS_COMPILE=$cross CONFIG_DEBUG_INFO_BTF_MODULES="
}

# make_modules FOLDER [MAKE_ARGUMENT..]
make_modules() {
	# shellcheck disable=SC2046
	make -s -C "$kdir" M="$1" $(kernel_arguments) "${@:2}" modules
}

make_drivers() {
	# shellcheck disable=SC2046
	make -s -C "$1" KDIR="$kdir" $(kernel_arguments) "${@:2}" \
		${companions_dir:+KBUILD_EXTRA_SYMBOLS="$companions_dir/Module.symvers"}
}

# sync_sources FOLDER PATH..: brings those paths of the checkout that exist up to date in the
# folder. The mark .built goes first, if anything differs.
sync_sources() (
	local copy=$1 path paths=()
	# "Perishable" exclusions, so that products do not keep a folder whose sources have gone.
	local rsync=(rsync -rRLE --checksum --delete "${BUILD_PRODUCTS[@]/#/--filter=-p }")

	cd "$checkout" || exit
	mkdir -p "$copy"
	for path in "${@:2}"; do
		[[ ! -e $path ]] || paths+=("$path")
	done
	if [[ $("${rsync[@]}" --dry-run --out-format=%n "${paths[@]}" "$copy") ]]; then
		rm -f "$copy/.built"
		"${rsync[@]}" "${paths[@]}" "$copy"
	fi
)

# collect_modules BUILD_FOLDER DESTINATION: those of the last build, not of an older one.
collect_modules() (
	cd "$1" || exit
	sed 's/\.o$/.ko/' modules.order | xargs -r cp -t "$2"
)

SIMULATOR=tools/sim/module
PROJECT_SOURCES=(Makefile Kbuild scripts drivers dts-overlays "$SIMULATOR" tools/sim/dtparams.c)

# A build is stale once the kernel has been fetched anew, or has gained its companions.
build_conditions() {
	stat -c %Y "$kernel_dir/.complete" ${companions_dir:+"$companions_dir/.complete"}
}

is_built() {
	[[ -e $1/.built && $(<"$1/.built") == "$(build_conditions)" ]]
}

build_project_in() {
	local copy=$1 products=$2 overlay

	sync_sources "$copy" "${PROJECT_SOURCES[@]}"
	cd "$copy" || exit
	if ! is_built .; then
		say "Building the drivers and the simulator for Linux $uname"
		# The companions are missing only if no text display was asked for.
		make_drivers "$copy" 2>&1 | sed '/^Skipping .dev.lcd/d' >&2 ||
			die "the drivers do not build"
		if [[ -d $checkout/$SIMULATOR ]]; then
			make_modules "$copy/$SIMULATOR" >&2 || die "the simulator does not build"
		fi
		if [[ -e tools/sim/dtparams.c ]]; then
			gcc -O2 -Wall -D_GNU_SOURCE -o dtparams tools/sim/dtparams.c -lfdt
		fi
		build_conditions >.built
	fi

	mkdir -p "$products"/{modules,overlays}
	collect_modules . "$products/modules"
	[[ ! -d $checkout/$SIMULATOR ]] || collect_modules "$SIMULATOR" "$products/modules"
	[[ ! -e dtparams ]] || cp dtparams "$products"
	for overlay in dts-overlays/*-overlay.dts; do
		cp "${overlay%-overlay.dts}.dtbo" "$products/overlays"
	done
}

# build_project FOLDER: leaves modules/, overlays/ and dtparams there, safe from later builds.
build_project() {
	local copy

	copy=$(work_dir "${kernel_dir##*/}")
	locked "$copy" build_project_in "$copy" "$1"
}

# use_prebuilt FOLDER PRODUCTS: of the checkout's build, only the simulator stays.
use_prebuilt() {
	local modules=("$1"/*.ko "$1"/*.ko.x[z]) dtbos=("$1"/*.dtbo) file name

	((${#modules[@]} && ${#dtbos[@]})) || die "--prebuilt: $1 must hold modules and overlays"
	find "$2/modules" "$2/overlays" -type f ! -name parlcd-sim.ko -delete
	cp "${dtbos[@]}" "$2/overlays"
	for file in "${modules[@]}"; do
		name=${file##*/}
		xz -dcf "$file" >"$2/modules/${name%.xz}"
	done
}

build_extra_module_in() {
	local copy=$1 folder=$2

	sync_sources "$copy" "$folder"
	if ! is_built "$copy"; then
		make_modules "$copy/$folder" >&2 || die "$folder does not build"
		build_conditions >"$copy/.built"
	fi
	collect_modules "$copy/$folder" "$3"
}

# build_extra_module FOLDER_WITH_KBUILD DESTINATION
build_extra_module() {
	local copy

	copy=$(work_dir "${kernel_dir##*/}-$(digest <<<"$1")")
	locked "$copy" build_extra_module_in "$copy" "$1" "$2"
}
