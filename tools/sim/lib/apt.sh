# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Debian packages of any release and architecture, without touching the machine's apt state.
# An ARCHIVE is RELEASE/ARCH, such as bookworm/arm64 or trixie-backports/amd64.

LISTS_MAX_AGE_MINUTES=360

host_arch=$(dpkg --print-architecture)
host_release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)

# in_archive ARCHIVE APT_COMMAND..
in_archive() {
	"$2" -c "$cache/apt/$1/apt.conf" "${@:3}"
}

# debian_mirror LABEL: where this machine gets the archive of that label from.
debian_mirror() {
	# shellcheck disable=SC2016
	in_archive "$host_release/$host_arch" apt-get indextargets --format '$(REPO_URI)' \
		'Origin: Debian' "Label: $1" | sed -n 1p
}

other_release_sources() {
	local release=$1 base=${1%-backports} mirror security
	local key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	open_archive "$host_release/$host_arch"
	mirror=$(debian_mirror Debian)
	security=$(debian_mirror Debian-Security)
	[[ $mirror ]] || die "none of this machine's apt sources is a Debian mirror"

	echo "deb $key $mirror $base main"
	[[ -z $security ]] || echo "deb $key $security $base-security main"
	if [[ $release != "$base" ]]; then
		echo "deb $key $mirror $release main"
		echo "deb-src $key $mirror $release main"
	fi
}

update_archive() {
	local archive=$1 release=${1%/*} arch=${1#*/} state=$cache/apt/$1

	[[ -z $(find "$state/updated" -mmin "-$LISTS_MAX_AGE_MINUTES" 2>/dev/null) ]] || return 0

	mkdir -p "$state"/{lists/partial,cache/archives/partial,empty}
	: >"$state/status"
	cat >"$state/apt.conf" <<-END
		#clear APT::Architectures;
		#clear APT::Update::Pre-Invoke;
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
		#clear APT::Default-Release;
		APT::Architecture "$arch";
		APT::Architectures { "$arch"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::State "$state";
		Dir::State::status "$state/status";
		Dir::Cache "$state/cache";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::Etc::preferences "$state/status";
		Dir::Etc::preferencesparts "$state/empty";
	END
	if [[ $release != "$host_release" ]]; then
		other_release_sources "$release" >"$state/sources.list"
		cat >>"$state/apt.conf" <<-END
			Dir::Etc::sourcelist "$state/sources.list";
			Dir::Etc::sourceparts "$state/empty";
		END
	fi

	say "Fetching the package lists of $archive"
	# Sources other than Debian's may lack the architecture, so only the result is judged.
	in_archive "$archive" apt-get -qq update >"$state/update.log" 2>&1 || true
	if ! in_archive "$archive" apt-cache show busybox-static >/dev/null 2>&1; then
		cat "$state/update.log" >&2
		die "this machine's apt sources do not offer Debian $release for $arch"
	fi
	touch "$state/updated"
}

open_archive() {
	locked "$cache/apt/$1" update_archive "$1"
}

# package_field ARCHIVE PACKAGE FIELD: of the newest version, backports included.
package_field() {
	in_archive "$1" apt-cache show "$2" 2>/dev/null | sed -n "s/^$3: //p" | sed -n 1p ||
		die "there is no package $2 in $1"
}

unpack_debs() {
	local deb

	for deb in "$1"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink --no-same-owner
	done
	rm -r "$1"
}

# Gives the working directory Debian's layout, whichever side a package puts its files on.
merge_usr() {
	local folder

	for folder in bin sbin lib; do
		mkdir -p "usr/$folder"
		ln -sfn "usr/$folder" "$folder"
	done
}

# unpack_packages ARCHIVE PACKAGE[=VERSION]..: into the working directory.
unpack_packages() {
	open_archive "$1"
	mkdir .debs
	(cd .debs && quietly in_archive "$1" apt-get -qq download "${@:2}")
	unpack_debs .debs
}

# The same, with all that they depend on.
unpack_with_dependencies() {
	open_archive "$1"
	mkdir -p .debs/partial
	quietly in_archive "$1" apt-get -qq -y --download-only \
		-o "Dir::Cache::archives=$PWD/.debs" install "${@:2}"
	unpack_debs .debs
}
