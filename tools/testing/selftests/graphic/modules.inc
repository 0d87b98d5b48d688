# SPDX-License-Identifier: GPL-2.0
# The four graphic modules as their overlays describe them, and with all bus times 20 times as long.
@ --clock icount:0

pg24064lru		parlcd-pg24064lru
pg24064wru		parlcd-pg24064wru
pg12864lrs		parlcd-pg12864lrs
pg12864lru		parlcd-pg12864lru

pg24064lru-slow		parlcd-pg24064lru,timing=2000	sim:stretch=20
pg24064wru-slow		parlcd-pg24064wru,timing=2000	sim:stretch=20
pg12864lrs-slow		parlcd-pg12864lrs,timing=2000	sim:stretch=20
pg12864lru-slow		parlcd-pg12864lru,timing=2000	sim:stretch=20

# The two other controllers. graphic/panels has the serial bus, whose waits are dear to emulate.
st7920			parlcd-st7920
st7920-4bit-slow	parlcd-st7920,4bit,timing=1000	sim:stretch=10
sed1335			parlcd-sed1335,width=128,height=64
sed1335-6800-slow	parlcd-sed1335,width=128,height=64,6800,timing=1000	sim:stretch=10
