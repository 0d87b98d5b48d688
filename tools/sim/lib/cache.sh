# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The cache, which several checkouts share and whose users may be interrupted.

cache=$(realpath -m "${PARLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/parlcd}")
[[ $cache != *[[:space:]:,]* ]] ||
	die "kbuild cannot work in '$cache': set PARLCD_CACHE to a path with no space, : or ,"

digest() {
	sha256sum | cut -c 1-12
}

# locked FOLDER COMMAND..: runs the command, in a subshell, as the only writer of FOLDER.
locked() (
	mkdir -p "${1%/*}" || die "cannot write to the cache; set PARLCD_CACHE"
	exec {lock}>"$1.lock"
	if ! flock -w 20 "$lock"; then
		say "Waiting for another run to finish $1"
		flock "$lock"
	fi
	"${@:2}"
)

is_cached() {
	[[ -e $1/.complete ]]
}

fill_entry() {
	if ! is_cached "$1"; then
		rm -rf "$1"
		mkdir "$1"
		cd "$1" || exit
		"${@:2}"
		touch "$1/.complete"
	fi
}

# cached FOLDER COMMAND..: has the command fill an empty FOLDER, its working directory, once.
# It is filled in place because kernel trees remember their path; the mark makes it count.
cached() {
	if ! is_cached "$1"; then
		locked "$1" fill_entry "$@"
	fi
}
