# SPDX-License-Identifier: GPL-2.0
# Sends fbcon to a framebuffer that never comes.
@ --append fbcon=map:9
