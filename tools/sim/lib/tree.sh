# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The guest's device tree. Each case is made as a small tree of its own, in case.dtb, with the
# real overlays, and then becomes a node of the machine's tree.

# Each case numbers its phandles from a base of its own, above QEMU's.
FIRST_PHANDLE=0x10000
PHANDLES_PER_CASE=0x1000
# Overlays number theirs upwards from the chip's, so regulators take the second half.
SUPPLY_PHANDLES=0x800
# A case gets I2C adapters if one of its words matches this.
I2C_WORDS='-(i2c|mcp230[0-9]+)([, ]|$)|(^| )i2c'
PI_I2C_HZ=100000

# The functions below share make_case()'s phandle, node and attach.

# As on a Pi, each is off until an overlay switches it on.
print_adapters() {
	local label number

	for label in "${!ADAPTERS[@]}"; do
		number=${ADAPTERS[$label]}
		cat <<-END
			$label {
				compatible = "parlcd,sim-i2c";
				parlcd,chip = <$phandle>;
				parlcd,adapter = <$number>;
				clock-frequency = <$PI_I2C_HZ>;
				#address-cells = <1>;
				#size-cells = <0>;
				status = "disabled";
				phandle = <$((phandle + 1 + number))>;
			};
			aliases { $label = "/$label"; };
			__symbols__ { $label = "/$label"; };
		END
	done
	echo '__symbols__ { i2c_arm = "/i2c1"; i2c_vc = "/i2c0"; };'
	echo '__symbols__ { i2c0if = "/i2c0"; i2c0mux = "/i2c0"; };'
}

# start_case WORD..
start_case() {
	local nodes=

	if [[ $* =~ $I2C_WORDS ]]; then
		nodes=$(print_adapters)
		touch guest/etc/guest/i2c
	fi
	dtc -q -O dtb -o case.dtb - <<-END
		/dts-v1/;
		/ {
			gpio {
				compatible = "parlcd,sim-gpio";
				gpio-controller;
				#gpio-cells = <2>;
				phandle = <$phandle>;
			};
			__symbols__ { gpio = "/gpio"; };
		};
		/ { $nodes };
	END
}

apply_overlay() {
	local name=${1%%,*} overlay words unit line label

	overlay=$products/overlays/$name.dtbo
	if [[ -e $sim/overlays/$name.dts ]]; then
		overlay=mainline.dtbo
		dtc -q -O dtb -o "$overlay" "$sim/overlays/$name.dts"
	fi
	[[ -e $overlay ]] || die "there is no overlay $name; there are:" \
		"$(basename -s .dtbo "$products"/overlays/* | xargs)"
	IFS=, read -ra words <<<"$1"
	if ((${#words[@]} > 1)); then
		"$products/dtparams" "$overlay" overlay.dtbo "${words[@]:1}" ||
			die "cannot apply $1"
		overlay=overlay.dtbo
	fi
	fdtoverlay -i case.dtb -o case.dtb "$overlay" || die "cannot apply $1"

	attach_line "$1"
	attach+=("$line")
	if [[ $line == *' addr='* ]]; then unit=${line#* addr=}; else unit=${line#* rs=}; fi
	printf -v node '/%s@%x' "$name" "${unit%% *}"

	# This one is a device on its adapter, not a user of the kernel's driver for the expander.
	[[ $name == parlcd-hd44780-i2c ]] || return 0
	for label in "${!ADAPTERS[@]}"; do
		[[ $line != *" adapter=${ADAPTERS[$label]} "* ]] || node=/$label$node
	done
}

set_cells() {
	local cell cells=() values=()

	[[ $1 != *=* ]] || IFS=, read -ra cells <<<"${1#*=}"
	for cell in "${cells[@]}"; do
		[[ $cell != gpio ]] || cell=$phandle
		[[ $cell =~ ^(0x[[:xdigit:]]{1,8}|0|[1-9][0-9]{0,9})$ ]] ||
			die "set:$1: '$cell' is not a cell"
		((cell < 1 << 32)) || die "set:$1: $cell does not fit a cell"
		printf -v cell %x "$cell"
		values+=("$cell")
	done
	fdtput -t x case.dtb "$node" "${1%%=*}" "${values[@]}"
}

set_strings() {
	local strings

	IFS=';' read -ra strings <<<"${1#*=}"
	fdtput -t s case.dtb "$node" "${1%%=*}" -- "${strings[@]-}"
}

add_supply() {
	local pin=$1 display=$node node=/supply-$1 supply

	[[ $pin =~ ^([1-6]?[0-9]|none)$ ]] || die "supply:$pin: not a pin"
	supply=$((phandle + SUPPLY_PHANDLES + ${pin/none/-1}))
	fdtput -cp case.dtb "$node"
	set_strings compatible=regulator-fixed
	set_strings "regulator-name=lcd-supply-$pin"
	if [[ $pin != none ]]; then
		set_cells "gpio=gpio,$pin,0"
		set_cells enable-active-high
		extend_attach_line "supply=$pin"
	fi
	set_cells "phandle=$supply"
	node=$display
	set_cells "power-supply=$supply"
}

extend_attach_line() {
	[[ -z ${attach[-1]} ]] || attach[-1]+=" $1"
}

apply_adapter_word() {
	local label node

	for label in "${!ADAPTERS[@]}"; do
		node=/$label
		case $1 in
		i2c:*) set_cells "${1#*:}" ;;
		i2c-clock:*) set_cells "clock-frequency=${1#*:}" ;;
		i2c-unstated-clock:*)
			fdtput -d case.dtb "$node" clock-frequency
			set_cells "parlcd,true-frequency=${1#*:}"
			;;
		*) die "no such word in a case: $1" ;;
		esac
	done
}

# A test binds few of the tree's text displays, and whichever comes first needs /dev/lcd.
offer_dev_lcd() {
	if ((phandle != FIRST_PHANDLE)) && [[ ${attach[-1]} =~ ^model=(st7066u|ws0010) ]]; then
		set_cells parlcd,dev-lcd
	fi
}

apply_word() {
	case $1 in
	parlcd-*)
		apply_overlay "$1"
		offer_dev_lcd
		;;
	mainline-*) apply_overlay "$1" ;;
	i2c-on) fdtput -t s case.dtb /i2c1 status okay ;;
	i2c*) apply_adapter_word "$1" ;;
	expander) fdtput case.dtb /gpio parlcd,can-sleep ;;
	*)
		[[ $node ]] || die "'$1' is not an overlay, and follows none"
		apply_display_word "$1"
		;;
	esac
}

apply_display_word() {
	case $1 in
	sim:*) extend_attach_line "${1#*:}" ;;
	set:*) set_cells "${1#*:}" ;;
	str:*) set_strings "${1#*:}" ;;
	del:*) fdtput -d case.dtb "$node" "${1#*:}" ;;
	supply:*) add_supply "${1#*:}" ;;
	by-name) set_strings compatible=parlcd,sim-hd44780-by-name ;;
	unwired) attach[-1]= ;;
	*) die "no such word in a case: $1" ;;
	esac
}

# make_case INDEX ATTACH_FILE WORD..: prints the case's nodes.
make_case() {
	local phandle=$((FIRST_PHANDLE + $1 * PHANDLES_PER_CASE)) node='' attach=() word names=

	start_case "${@:3}"
	for word in "${@:3}"; do
		apply_word "$word"
	done
	printf '%s\n' "${attach[@]}" | sed '/^$/d' >"$2"
	# Only the displays under the root keep their labels and aliases.
	(($1 == 0)) || names='/^\t\(__symbols__\|aliases\) {/,/^\t};/d'
	# dtc 1.6 writes a NUL as \0 even before a digit, and would read both as one escape.
	dtc -q -f -I dtb -O dts case.dtb | sed -e 's/\\\\/\\x5c/g; s/\\0/\\000/g' \
		-e '1,/^\/ {/d; /^};/d' -e "$names"
}

print_cases() {
	local index name words

	for index in "${!cases[@]}"; do
		read -ra words <<<"${cases[index]}"
		name=${words[0]}
		[[ $name =~ ^[[:alnum:]][[:alnum:]_.+-]*$ ]] || die "'$name' cannot name a case"
		[[ ! -e guest/cases/$name ]] || die "there are two cases named $name"
		echo "$name { compatible = \"simple-bus\";"
		make_case $((index + 1)) "guest/cases/$name" "${words[@]:1}"
		echo '};'
	done
}

make_virt_tree() {
	local words

	mkdir -p guest/cases guest/etc/guest
	dump_machine_tree machine.dtb
	{
		dtc -q -I dtb -O dts machine.dtb
		echo '/ {'
		if ((${#overlays[@]} || !${#cases[@]})); then
			read -ra words <<<"${overlays[*]}"
			make_case 0 guest/etc/guest/attach "${words[@]}"
		fi
		print_cases
		echo '};'
	} >tree.dts
	dtc -q -O dtb -o tree.dtb tree.dts
	rm -f case.dtb {overlay,mainline}.dtbo machine.dtb
}

# Sets tree_dir, which holds tree.dtb and, under guest/, the attach lines.
need_tree() {
	local key

	key=$({
		printf '%s\n' "${machine[*]}" "${#overlays[@]} ${overlays[*]}" "${cases[@]}"
		stat -c %Y "$(command -v "${machine[0]}")" "$boot_dir/.complete"
		cat "$sim"/lib/{tree,wiring,raspi3b}.sh "$sim"/overlays/* \
			"$products"/{dtparam[s],overlays/*}
	} | digest)
	tree_dir=$cache/trees/$key
	cached "$tree_dir" "make_${option[machine]}_tree"
}
