# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Messages, and packages for the machine itself. Any POSIX shell can source this.

PATH=$PATH:/usr/sbin:/sbin

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 2
}

# quietly COMMAND..: shows the end of the command's output only if it fails.
quietly() {
	quiet_output=$("$@" 2>&1 </dev/null) && return
	printf '%s\n' "$quiet_output" | tail -n 60 >&2
	die "failed: $*"
}

missing_packages() {
	installed=$(dpkg-query -W -f '${db:Status-Status}:${Package} ' "$@" 2>/dev/null || true)
	for package; do
		case " $installed" in
		*" installed:$package "*) ;;
		*) printf '%s ' "$package" ;;
		esac
	done
}

# need_packages PACKAGE..: installs those that are missing.
need_packages() (
	command -v dpkg-query >/dev/null || die "this needs Debian 12 or 13"
	missing=$(missing_packages "$@")
	[ -n "$missing" ] || exit 0

	sudo=
	if [ "$(id -u)" != 0 ]; then
		sudo=sudo
		say "Using sudo to install $missing"
		if ! command -v sudo >/dev/null || ! sudo true; then
			die "cannot become root. Have this run as root, then try again:" \
				"apt-get install --no-install-recommends $missing"
		fi
	fi

	say "Installing $missing"
	# A broken source that holds none of these packages must not stop us.
	$sudo apt-get -qq update >&2 || true
	# shellcheck disable=SC2086
	quietly $sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y \
		-o DPkg::Lock::Timeout=600 --no-install-recommends install $missing
)
