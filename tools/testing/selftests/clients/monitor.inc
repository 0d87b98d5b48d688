# SPDX-License-Identifier: GPL-2.0
# As on a Pi with HDMI: a monitor comes first, and udev names the panel. The console is the panel's.
@include ../lib/shell/client.cases
@ --monitor --append fbcon=map:1 --packages udev --add Documentation/examples:/examples
@ --add udev/73-parlcd.rules:/usr/lib/udev/rules.d/ --add udev/parlcd-name:/usr/lib/udev/

wide parlcd-pg24064lru
turned parlcd-pg12864lrs,rotate=90
