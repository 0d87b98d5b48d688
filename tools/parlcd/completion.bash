# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for parlcd, which lists its own commands, options, panels and parameters.

_parlcd() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local command=${COMP_WORDS[1]} choices='' panel='' earlier files=''

	# What follows boot is a command line of its own.
	for earlier in "${COMP_WORDS[@]:0:COMP_CWORD}"; do
		[[ $command != boot || ! $earlier =~ ^(run|show|text|console)$ ]] || command=$earlier
	done

	case $previous,$command,$word in
	--config,* | --font,* | --output,* | --svg,* | --tree,*) files=1 ;;
	--background,*) choices='black white' ;;
	--chip,*) choices=$(cd /dev && compgen -G 'gpiochip*') ;;
	--display,*)
		choices=$(cd /sys/bus/platform/devices && compgen -G 'parlcd-*'
			cd /dev/parlcd 2>/dev/null && compgen -G '*')
		;;
	--font-height,* | --row,* | --size,* | --step,* | --vt,* | =,*) ;;
	*,--*) choices="$("$1" --complete "$command") --help" ;;
	help,help,*) choices="$("$1" --complete) $("$1" --complete panels)" ;;
	*,show,* | *,screenshot,*) files=1 ;;
	*,run,*) choices=$(compgen -c -- "$word") ;;
	*,boot,*) choices='run show text console off' ;;
	*,console,*) choices='on off' ;;
	*,wiring,* | *,check,* | *,enable,* | *,disable,*)
		for earlier in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
			panel=${panel:-$("$1" --complete "$earlier")}
		done
		choices=${panel:-$("$1" --complete panels)}
		;;
	esac
	((COMP_CWORD > 1)) || choices="$("$1" --complete) help --help --version" files=

	if [[ $files ]]; then
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$word")
	else
		mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
		[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
	fi
	return 0
}

complete -F _parlcd parlcd
