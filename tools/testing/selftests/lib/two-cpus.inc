# SPDX-License-Identifier: GPL-2.0
# Only by the host's clock does QEMU run the CPUs at once, and not in turn.
@ --cpus 2 --clock real
