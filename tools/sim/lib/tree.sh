# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The guest's device tree. Each case is made as a small tree of its own, in case.dtb, with the
# real overlays, and then becomes a node of the machine's tree.

# Each case numbers its phandles from a base of its own, above QEMU's.
FIRST_PHANDLE=0x10000
PHANDLES_PER_CASE=0x1000
# Overlays number theirs upwards from the chip's, so regulators take the second half.
SUPPLY_PHANDLES=0x800

# The functions below share make_case()'s phandle, node and attach.

start_case() {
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
	END
}

apply_overlay() {
	local name=${1%%,*} overlay words unit line

	overlay=$products/overlays/$name.dtbo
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
	unit=${line#* rs=}
	printf -v node '/%s@%x' "$name" "${unit%% *}"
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

	[[ $pin =~ ^[1-6]?[0-9]$ ]] || die "supply:$pin: not a pin"
	supply=$((phandle + SUPPLY_PHANDLES + pin))
	fdtput -cp case.dtb "$node"
	set_strings compatible=regulator-fixed
	set_strings "regulator-name=lcd-supply-$pin"
	set_cells "gpio=gpio,$pin,0"
	set_cells enable-active-high
	set_cells "phandle=$supply"
	node=$display
	set_cells "power-supply=$supply"
}

extend_attach_line() {
	[[ -z ${attach[-1]} ]] || attach[-1]+=" $1"
}

apply_word() {
	case $1 in
	parlcd-*) apply_overlay "$1" ;;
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
	supply:*)
		add_supply "${1#*:}"
		extend_attach_line "supply=${1#*:}"
		;;
	unwired) attach[-1]= ;;
	*) die "no such word in a case: $1" ;;
	esac
}

# make_case INDEX ATTACH_FILE WORD..: prints the case's nodes.
make_case() {
	local phandle=$((FIRST_PHANDLE + $1 * PHANDLES_PER_CASE)) node='' attach=() word

	start_case
	for word in "${@:3}"; do
		apply_word "$word"
	done
	printf '%s\n' "${attach[@]}" | sed '/^$/d' >"$2"
	# dtc 1.6 writes a NUL as \0 even before a digit, and would read both as one escape.
	dtc -q -f -I dtb -O dts case.dtb | sed -e 's/\\\\/\\x5c/g; s/\\0/\\000/g' \
		-e '1,/^\/ {/d; /^\t__symbols__ {/,/^\t};/d; /^};/d'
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
			echo '__symbols__ { gpio = "/gpio"; };'
		fi
		print_cases
		echo '};'
	} >tree.dts
	dtc -q -O dtb -o tree.dtb tree.dts
	rm -f case.dtb overlay.dtbo machine.dtb
}

# Sets tree_dir, which holds tree.dtb and, under guest/, the attach lines.
need_tree() {
	local key

	key=$({
		printf '%s\n' "${machine[*]}" "${#overlays[@]} ${overlays[*]}" "${cases[@]}"
		stat -c %Y "$(command -v "${machine[0]}")" "$boot_dir/.complete"
		cat "$sim"/lib/{tree,wiring,raspi3b}.sh "$products"/{dtparam[s],overlays/*}
	} | digest)
	tree_dir=$cache/trees/$key
	cached "$tree_dir" "make_${option[machine]}_tree"
}
