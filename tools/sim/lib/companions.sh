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
	[GPIO_PCF857X]=gpio/gpio-pcf857x
	[PINCTRL_MCP23S08]=pinctrl/pinctrl-mcp23s08
	[PINCTRL_MCP23S08_I2C]=pinctrl/pinctrl-mcp23s08_i2c
)

# What a companion cannot be linked without.
declare -A COMPANION_NEEDS=(
	[GPIO_PCF857X]='I2C GPIOLIB_IRQCHIP'
	[PINCTRL_MCP23S08]='GENERIC_PINCONF GPIOLIB_IRQCHIP REGMAP_I2C'
	[PINCTRL_MCP23S08_I2C]='GENERIC_PINCONF GPIOLIB_IRQCHIP REGMAP_I2C'
)

build_companions() {
	local option needed file

	# The Pi's choice for the backlight at start-up.
	echo 'ccflags-y += -DCONFIG_CHARLCD_BL_FLASH' >Kbuild
	for option in "${!COMPANION_SOURCES[@]}"; do
		kernel_has_option "$option" && continue
		for needed in ${COMPANION_NEEDS[$option]-}; do
			kernel_has_option "$needed" || continue 2
		done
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
	companions_dir=$kernel_dir/companions-$(printf '%s\n' "${COMPANION_SOURCES[@]}" | sort | digest)
	if [[ $1 == always ]]; then
		cached "$companions_dir" build_companions
	elif ! is_cached "$companions_dir"; then
		companions_dir=
	fi
}
