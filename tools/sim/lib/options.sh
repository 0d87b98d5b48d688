# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# The command line, and the cases files that it names.

CHECKERS_SHIFT=3

declare -A option=()
overlays=() cases=() needs=() added=() packages=() extra_modules=() kernel_words=() command=()

# find_file PATH FOLDER: a relative path is tried from the folder, then from the checkout.
find_file() {
	local path

	for path in "$2/$1" "$checkout/$1"; do
		[[ $1 != /* ]] || path=$1
		if [[ -e $path ]]; then
			realpath -s "$path"
			return
		fi
	done
	die "there is no file $1"
}

# read_cases FILE [DEPTH]
read_cases() {
	local file=$1 depth=${2:-0} line path words

	((depth < 10)) || die "$file includes itself"
	[[ -f $file ]] || die "$file is not a file"
	while read -r line; do
		case $line in
		'') ;;
		'@include '*)
			read -r _ path <<<"$line"
			path=$(find_file "$path" "${file%/*}")
			read_cases "$path" $((depth + 1))
			;;
		'@needs '*)
			read -ra words <<<"${line#@needs}"
			needs+=("${words[@]}")
			;;
		'@ '*)
			mapfile -t words < <(xargs printf '%s\n' <<<"${line#@}")
			wait $! || die "bad quoting in $file"
			parse_options "${file%/*}" keep "${words[@]}"
			;;
		@*) die "$file: no such directive: $line" ;;
		*) cases+=("$line") ;;
		esac
	done < <(printf '%s\n\n' "$(<"$file")" | sed -E 's/(^|\s)#.*//; s/\t/ /g' |
		sed -e :more -e '/\\$/ { N; s/\\\n/ /; b more }')
}

# parse_options FOLDER replace|keep WORD..: with "keep", an option that is set stays so. That
# puts the command line before a cases file, and a file's first lines before its includes.
parse_options() {
	local folder=$1 mode=$2 name value path words

	shift 2
	while (($#)); do
		name=${1#--}
		case $1 in
		--)
			command=("${@:2}")
			return
			;;
		--build-only | --interactive | --tool | --monitor | --help)
			option[$name]=1
			shift
			continue
			;;
		--kernel | --cpus | --clock | --out | --timeout | --print | --end | --overlay | --release | \
			--cases | --add | --packages | --module | --append | --expect | --machine | --prebuilt)
			(($# > 1)) || die "$1 needs a value"
			;;
		*) die "no such option: $1 (see --help)" ;;
		esac

		value=$2
		shift 2
		read -ra words <<<"$value"
		case $name in
		overlay) overlays+=("$value") ;;
		packages) packages+=("${words[@]}") ;;
		append) kernel_words+=("$value") ;;
		prebuilt) option[prebuilt]=$(find_file "$value" "$folder") ;;
		cases)
			path=$(find_file "$value" "$folder")
			read_cases "$path"
			;;
		add)
			path=$(find_file "${value%%:*}" "$folder")
			[[ $value == *:* ]] || value+=:/${path##*/}
			[[ /${value#*:}/ != */../* ]] || die "--add: no .. in a guest's path"
			added+=("$path:${value#*:}")
			;;
		module)
			[[ $value != */* ]] || value=$(find_file "$value" "$folder")
			extra_modules+=("$value")
			;;
		*) [[ $mode == keep && -v option[$name] ]] || option[$name]=$value ;;
		esac
	done
}

# settle_option NAME DEFAULT PATTERN WHAT_IS_ALLOWED
settle_option() {
	option[$1]=${option[$1]-$2}
	[[ ${option[$1]} =~ ^($3)$ ]] || die "--$1 takes $4, not '${option[$1]}'"
}

settle_options() {
	local clock=icount:2 timeout=600

	select_kernel "${option[kernel]-${PARLCD_KERNEL:-6.12}}"
	if ((!${#command[@]})) && [[ -t 0 ]]; then
		option[interactive]=1
	fi
	if [[ -v option[interactive] ]]; then
		clock=real timeout=0
	fi

	settle_option cpus 1 '[1-4]' '1 to 4'
	settle_option clock "$clock" 'real|icount:([0-9]|10)' 'real or icount:0 to icount:10'
	# The checkers multiply the instructions, so each has to take less time.
	if ((slowdown > 1)) && [[ ${option[clock]} == icount:* ]]; then
		clock=${option[clock]#*:}
		option[clock]=icount:$((clock > CHECKERS_SHIFT ? clock - CHECKERS_SHIFT : 0))
	fi
	settle_option timeout "$timeout" '0|[1-9][0-9]{0,5}' 'seconds, or 0 for none'
	settle_option end poweroff 'poweroff|reboot|halt' 'poweroff, reboot or halt'
	settle_option print '' '|kdir|source|cross' 'kdir, source or cross'
	settle_option machine virt 'virt|raspi3b' 'virt or raspi3b'
	if [[ ${option[release]-$host_release} == "$host_release" ]]; then
		unset 'option[release]'
	else
		settle_option release '' 'bookworm|trixie' 'bookworm or trixie'
		[[ ! -v option[tool] ]] || die "--tool needs the libraries of this machine's release"
	fi
	if [[ -v option[monitor] ]]; then
		[[ ${option[machine]} == virt ]] || die "--monitor needs --machine virt"
		extra_modules+=(virtio-gpu)
	fi
}
