# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# The kernels on offer. Each is a folder in the cache that holds image, modules/ and build/.

KERNELS='6.12 6.1 6.18 7 16k armhf amd64 debug'

select_architecture() {
	arch=$1
	case $arch in
	arm64) karch=arm64 cross=aarch64-linux-gnu- ;;
	armhf) karch=arm cross=arm-linux-gnueabihf- ;;
	amd64) karch=x86 cross=x86_64-linux-gnu- ;;
	esac
}

# select_kernel NAME: sets the variables that describe it, and fetches nothing.
select_kernel() {
	local prefix=

	kernel=$1 series=6.12 kernel_release=trixie source_kind=packaged kernel_configs=()
	cpu=cortex-a53 slowdown=1
	select_architecture arm64
	if [[ $host_release == bookworm ]]; then
		kernel_release=bookworm prefix=6.12-
	fi

	case $kernel in
	6.12) flavour=${prefix}arm64 ;;
	16k) flavour=${prefix}arm64-16k cpu=cortex-a76 ;;
	6.1) flavour=arm64 series=6.1 kernel_release=bookworm ;;
	7) flavour=arm64 series='' kernel_release=trixie-backports ;;
	6.18)
		series=6.18 kernel_release=trixie-backports source_kind=upstream
		kernel_configs=(small)
		;;
	debug) kernel_configs=(small debug) slowdown=5 ;;
	armhf)
		flavour=${prefix}armmp cpu=cortex-a7
		select_architecture armhf
		;;
	amd64)
		flavour=${prefix}amd64 cpu=''
		select_architecture amd64
		;;
	*) die "there is no kernel '$kernel'; there are: $KERNELS" ;;
	esac

	kernel_dir=$cache/kernels/$kernel
	if ((${#kernel_configs[@]})); then
		kernel_dir+=-$(wanted_options | digest)
	fi
	kdir=$kernel_dir/build
}

compiler_packages() {
	local triplet=${cross%-}

	echo make gcc libc6-dev
	[[ $arch == "$host_arch" ]] || echo "gcc-${triplet//_/-} libc6-dev-$arch-cross"
}

need_build_tools() {
	# shellcheck disable=SC2046
	need_packages $(compiler_packages) device-tree-compiler libfdt-dev libelf-dev kmod rsync \
		xz-utils "$@"
}

# Fetches or builds what compiling for the kernel takes, and sets uname to its release.
need_kernel() {
	if ((${#kernel_configs[@]})); then
		cached "$kernel_dir" build_custom_kernel
		uname=$(<"$kdir/include/config/kernel.release")
		boot_dir=$kernel_dir
	else
		cached "$kernel_dir" fetch_debian_headers
		uname=$(<"$kernel_dir/uname")
		boot_dir=$kernel_dir/$uname
	fi
	series=$(cut -d . -f 1,2 <<<"${uname%%[-+]*}")
}

# Also what booting it takes, in boot_dir.
need_kernel_image() {
	need_kernel
	cached "$boot_dir" fetch_debian_image
}

kernel_has_option() {
	grep -q "^CONFIG_$1=[ym]" "$kdir/.config"
}

# kernel_offers WORD: an option of the kernel, such as of-overlay or kmemleak, or a companion.
kernel_offers() {
	local option=${1//-/_}

	if [[ $1 == no-* ]]; then
		! kernel_offers "${1#no-}"
		return
	fi
	# Debian 12's libgpiod knows only the first version of the interface.
	if [[ $1 == libgpiod ]]; then
		option=gpio_cdev
		[[ $host_release != bookworm ]] || option=gpio_cdev_v1
	fi

	kernel_has_option "${option^^}" || kernel_has_option "DEBUG_${option^^}" ||
		[[ -e $companions_dir/$1.ko ]]
}
