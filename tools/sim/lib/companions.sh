# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Modules that a Raspberry Pi's kernel has and Debian's may lack, from the kernel's own source.

declare -A COMPANION_SOURCES=(
	[CHARLCD]=auxdisplay/charlcd
	[HD44780_COMMON]=auxdisplay/hd44780_common
	[HD44780]=auxdisplay/hd44780
	[BACKLIGHT_GPIO]=video/backlight/gpio_backlight
	[BACKLIGHT_PWM]=video/backlight/pwm_bl
	[PWM_GPIO]=pwm/pwm-gpio
)

build_companions() {
	local option file

	# The Pi's choice for the backlight at start-up.
	echo 'ccflags-y += -DCONFIG_CHARLCD_BL_FLASH' >Kbuild
	for option in "${!COMPANION_SOURCES[@]}"; do
		kernel_has_option "$option" && continue
		need_source
		file=$source_dir/drivers/${COMPANION_SOURCES[$option]}
		[[ -e $file.c ]] || continue
		cp "$file".[ch] .
		echo "obj-m += ${file##*/}.o" >>Kbuild
	done

	touch Module.symvers
	if grep -q obj-m Kbuild; then
		say "Building the kernel's own modules that Linux $uname leaves out"
		quietly make_modules "$PWD"
	fi
}

# Sets companions_dir. They are built if $1 is "always", and else used only if already there.
find_companions() {
	companions_dir=$kernel_dir/companions
	if [[ $1 == always ]]; then
		cached "$companions_dir" build_companions
	elif ! is_cached "$companions_dir"; then
		companions_dir=
	fi
}
