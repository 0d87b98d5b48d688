# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC1090,SC2034
# What a bash script sources to use the launcher's parts.

set -euo pipefail
shopt -s inherit_errexit nullglob
export LC_ALL=C
# A make that started us must not pass its variables on to the kernel's.
unset MAKEFLAGS MAKELEVEL MFLAGS KDIR ARCH CROSS_COMPILE KBUILD_OUTPUT

sim=$(realpath "${BASH_SOURCE[0]%/*}/..")
checkout=${sim%/tools/sim}

for part in host cache apt source kernel kernel-debian kernel-custom companions build \
	options wiring tree initramfs virt raspi3b boot verdict tool; do
	. "$sim/lib/$part.sh"
done
