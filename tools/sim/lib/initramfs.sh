# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The guest's files: busybox, any Debian packages, the modules, and what the run adds.

# The launcher's own channels, then what a display may be wired to.
CONSOLE_MODULES=(virtio_mmio virtio_console)
SUPPLIER_MODULES=(gpio-shared-proxy fixed gpio_backlight pwm_bl pwm-gpio hd44780)
I2C_MODULES=(i2c-dev gpio-pcf857x pinctrl-mcp23s08_i2c)

pack() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

make_user_space() {
	local library

	say "Fetching the guest's programs: busybox-static ${packages[*]}"
	mkdir root
	(
		cd root || exit
		merge_usr
		unpack_with_dependencies "${option[release]-$host_release}/$arch" \
			busybox-static "${packages[@]}"
		rm -rf usr/share/{doc,info,locale,man}
		# No package's script runs, so nothing else chooses these alternatives.
		for library in usr/lib/*/{blas,lapack}/*.so.?; do
			ln -sr "$library" "${library%/*/*}"
		done
	)
	pack root >root.cpio
	rm -r root
}

need_user_space() {
	local key

	key=$(printf '%s\n' "${packages[@]}" ${option[release]+"${option[release]}"} | sort -u | digest)
	user_space=$cache/guests/$arch-$key
	cached "$user_space" make_user_space
}

# Unpacked and stripped, a module loads several times faster under emulation.
unpack_stock_module() {
	local file

	file=$(find "$boot_dir/modules/" -name "${1//[-_]/[-_]}.ko*" -print -quit)
	[[ $file ]] || return 0
	xz -dcf "$file" >"$1.ko"
	"${cross}objcopy" --strip-debug --remove-section .BTF "$1.ko"
}

# add_module NAME FOLDER: with what it depends on. One that is built in is not found, and left out.
add_module() {
	local name=${1//_/-} folder=$2 pattern=${1//[-_]/[-_]}.ko files dependency

	[[ ! -v added_modules[$name] ]] || return 0
	added_modules[$name]=1

	mapfile -t files < <(find "$products" ${companions_dir:+"$companions_dir"} -name "$pattern")
	if ((!${#files[@]})); then
		cached "$boot_dir/unpacked/$1" unpack_stock_module "$1"
		files=("$boot_dir/unpacked/$1"/*.ko)
		((${#files[@]})) || return 0
	fi

	cp "${files[0]}" "$folder"
	for dependency in $(modinfo -F depends "${files[0]}" | tr , ' '); do
		add_module "$dependency" "$folder"
	done
}

module_names() {
	local file

	for file in "$1"/*.ko; do
		file=${file##*/}
		echo "${file%.ko}"
	done
}

install_modules() {
	local root=$1 folder=$1/lib/modules/$uname name loaded
	local -A added_modules=()

	mkdir -p "$folder/kernel" "$products/extra-modules"
	for name in "${extra_modules[@]}"; do
		if [[ $name == /* ]]; then
			build_extra_module "$name" "$products/extra-modules"
		else
			add_module "$name" "$folder/kernel"
			[[ -e $folder/kernel/$name.ko ]] || kernel_offers "$name" ||
				grep -q "/${name//[-_]/[-_]}.ko" "$boot_dir"/modules/*.builtin ||
				die "Linux $uname has no module $name"
		fi
	done

	loaded="$(module_names "$products/modules") ${SUPPLIER_MODULES[*]}"
	[[ ! -e $root/etc/guest/i2c ]] || loaded+=" ${I2C_MODULES[*]}"
	for name in "${CONSOLE_MODULES[@]}" $loaded $(module_names "$products/extra-modules"); do
		add_module "$name" "$folder/kernel"
	done
	echo "${CONSOLE_MODULES[*]}" >"$root/etc/guest/console-modules"
	((!${#cases[@]})) || echo "$loaded" >"$root/etc/guest/case-modules"

	cp "$boot_dir"/modules/modules.{builtin*,order} "$folder"
	quietly depmod -b "$root" "$uname"
}

write_command() {
	local word

	if ((${#command[@]})); then
		printf exec
		for word in "${command[@]}"; do
			printf " '%s'" "${word//\'/\'\\\'\'}"
		done
		echo
	elif [[ -v option[interactive] ]]; then
		echo 'exec sh'
	else
		cat
	fi
}

# make_initramfs FILE
make_initramfs() {
	local root=$run_dir/root entry target

	mkdir -p "$root"/{dev,proc,sys,tmp,run,root,out,etc/guest}
	(cd "$root" && merge_usr)
	cp -r "$sim"/guest/. "$tree_dir"/guest/. "$root"
	install_modules "$root"
	cp -r "$products/overlays" "$root/lib/firmware"

	write_command >"$root/etc/guest/command"
	echo "end=${option[end]} interactive=${option[interactive]-} TERM=${TERM:-linux}" \
		"SLOWDOWN=$slowdown" >"$root/etc/guest/settings"
	for entry in "${added[@]}"; do
		target=$root/${entry#*:}
		mkdir -p "${target%/*}"
		[[ $target != */ ]] || target+=$(basename "${entry%%:*}")
		cp -rLT "${entry%%:*}" "$target"
	done

	{
		cat "$user_space/root.cpio"
		pack "$root"
	} >"$1"
}
