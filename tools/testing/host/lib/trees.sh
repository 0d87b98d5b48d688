# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Device trees with overlays applied. The caller sets $top (the checkout) and $work.

# shellcheck source=tools/sim/lib/host.sh
. "$top/tools/sim/lib/host.sh"

# Builds dtparams, every overlay and a base tree in $work, and lists the names in $overlays.
prepare_trees() {
	local source name bus='#address-cells = <1>; #size-cells = <0>; status = "disabled";'

	need_packages gcc libc6-dev libfdt-dev device-tree-compiler
	quietly "${CC:-cc}" -O1 -Wall -Wextra -Werror -o "$work/dtparams" \
		"$top/tools/sim/dtparams.c" -lfdt

	overlays=()
	for source in "$top"/dts-overlays/*-overlay.dts; do
		name=$(basename "$source" -overlay.dts)
		overlays+=("$name")
		dtc -@ -Wno-unit_address_vs_reg -o "$work/$name.dtbo" "$source" \
			2>>"$work/dtc.log" || die "$(cat "$work/dtc.log")"
	done

	cat >"$work/base.dts" <<-END
		/dts-v1/;
		/ {
			compatible = "brcm,bcm2835";
			model = "A GPIO controller and two I2C buses";
			#address-cells = <1>;
			#size-cells = <1>;

			gpio: gpio {
				gpio-controller;
				#gpio-cells = <2>;
			};

			i2c_arm: i2c-1 { $bus };
			i2c-3 { $bus };
			aliases { i2c1 = "/i2c-1"; i2c3 = "/i2c-3"; };
		};
	END
	dtc -@ -o "$work/base.dtb" "$work/base.dts"
}

# make_tree OUT.dtb OVERLAY[,PARAM..]..
make_tree() {
	local out=$1 line words

	cp "$work/base.dtb" "$out"
	for line in "${@:2}"; do
		IFS=, read -ra words <<<"$line"
		"$work/dtparams" "$work/${words[0]}.dtbo" "$work/applied.dtbo" "${words[@]:1}" &&
			fdtoverlay -i "$out" -o "$out" "$work/applied.dtbo" || return
	done
}

parameters_of() {
	fdtget -p "$work/$1.dtbo" /__overrides__ | sort
}
