@include ../lib/two-cpus.inc

# Each case: a small graphic display with no cap, a text display, and one that must be refused.
t6963		parlcd-t6963,width=64,height=32,fps=0,refresh_ms=300,ram=512 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-lc7981,no_cs,no_reset,pin_rs=11 del:enable-gpios del:data-gpios unwired
lc7981		parlcd-lc7981,width=64,height=32,fps=0,refresh_ms=300,pin_bl=12 supply:18 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-t6963,no_cs,no_reset,pin_rs=11,pin_wr=14,width=0 del:data-gpios unwired
ks0108		parlcd-ks0108,height=32,fps=0,refresh_ms=300 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-t6963,no_cs,no_reset,pin_rs=11,pin_wr=11 del:data-gpios unwired
readable	parlcd-t6963,width=32,height=32,fps=0,refresh_ms=300,readable,pin_rd=12,pin_dir=18 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-t6963,no_cs,no_reset,pin_rs=11,pin_wr=14 del:data-gpios unwired
expander	parlcd-lc7981,width=32,height=16,fps=0,refresh_ms=1000 expander \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-t6963,no_cs,no_reset,pin_rs=11,pin_wr=14,cell_width=7 del:data-gpios unwired
st7920		parlcd-st7920,height=32,4bit,fps=0,refresh_ms=500,pin_bl=12 supply:18 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-sed1335,no_cs,no_reset,pin_rs=11,pin_wr=14,clock=1 del:data-gpios unwired
serial		parlcd-st7920,height=32,serial,fps=0,refresh_ms=1000 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-sed1335,no_cs,no_reset,pin_rs=11,pin_wr=14 del:data-gpios unwired
sed1335		parlcd-sed1335,width=64,height=32,fps=0,refresh_ms=300,ram=512,pin_bl=12 supply:18 \
		parlcd-hd44780,display_width=8,pin_rs=2,pin_en=3,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10 \
		parlcd-st7920,no_reset,pin_rs=11,pin_en=14,width=100 del:data-gpios unwired
