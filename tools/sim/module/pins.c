// SPDX-License-Identifier: GPL-2.0
/*
 * The pin-level checker. It knows 6800, 8080 and serial cycles, and no command.
 *
 * Every instruction here is charged to the driver under test, so an edge costs
 * a few comparisons and all else is left to the cold paths.
 */
#include <linux/bitops.h>

#include "lcd.h"

enum { STROBE_WR, STROBE_RD };

static __always_inline void check_time(struct sim_lcd *lcd, enum sim_breach_kind kind, u64 since,
				       u64 now, u32 needed)
{
	if (unlikely(now - since < needed))
		sim_breach(lcd, kind, "%llu ns, needs %u", now - since, needed);
}

u8 sim_pins_byte(const struct sim_lcd *lcd)
{
	const struct sim_pins *pins = &lcd->pins;

	return pins->active | (lcd->config.floating & ~pins->driven);
}

u8 sim_pins_selected(const struct sim_pins *pins)
{
	return pins->chips_of[(pins->active & SIGNAL_CS) >> SIGNAL_CS_SHIFT];
}

bool sim_pins_parked(const struct sim_pins *pins)
{
	return !(pins->active & pins->wired & (pins->strobes | SIGNAL_CS | SIGNAL_RW | SIGNAL_DIR));
}

u32 sim_pins_high(const struct sim_pins *pins)
{
	return (pins->active ^ pins->active_low) & pins->driven & ~SIGNAL_OUTSIDE;
}

static bool module_drives(const struct sim_pins *pins, u64 now)
{
	return pins->answering || now - pins->answer_ended < pins->times.release_ns;
}

/* Without a dir line the transceiver is taken to follow the module. */
static void check_contention(struct sim_lcd *lcd, u64 now)
{
	const struct sim_pins *pins = &lcd->pins;
	bool host_drives = pins->driven & SIGNAL_DATA & ~(pins->weak_high & pins->active);

	if (pins->active & SIGNAL_DIR) {
		if (host_drives)
			sim_breach(lcd, BREACH_CONTENTION, "host against transceiver");
	} else if (module_drives(pins, now)) {
		if (pins->wired & SIGNAL_DIR)
			sim_breach(lcd, BREACH_CONTENTION, "transceiver against module");
		else if (host_drives)
			sim_breach(lcd, BREACH_CONTENTION, "host against module");
	}
}

static void begin_answer(struct sim_lcd *lcd, u8 chips, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	lcd->counters.reads += !lcd->faults.injecting && (pins->active & SIGNAL_SUPPLY);
	if (!lcd->powered)
		return;

	if (!lcd->config.readable)
		sim_breach(lcd, BREACH_READ, "the module drives 5 V into a write-only wiring");
	if (pins->answering || hweight8(chips) > 1)
		sim_breach(lcd, BREACH_MULTIPLE_READ, "several chips drive the bus");
	if (!(pins->driven & SIGNAL_RS))
		sim_breach(lcd, BREACH_FLOATING, "RS is not driven in a read");

	pins->answer = sim_lcd_begin_read(lcd, __ffs(chips), pins->active & SIGNAL_RS, now);
	pins->answer_began = now;
	pins->answering = true;
	pins->answer_inherited = lcd->faults.injecting;
	if (lcd->config.readable)
		check_contention(lcd, now);
}

static void end_answer(struct sim_lcd *lcd, u8 chips, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	if (!pins->answering)
		return;

	pins->answering = false;
	pins->answer_ended = now;
	lcd->faults.injecting = pins->answer_inherited;
	sim_lcd_end_read(lcd, __ffs(chips), pins->active & SIGNAL_RS, now);
	lcd->faults.injecting = false;
}

bool sim_pins_sample(struct sim_lcd *lcd, u32 signal, bool *level, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	if (!(signal & SIGNAL_DATA))
		return false;

	*level = (lcd->config.keeper ? pins->last_written : lcd->config.floating) & signal;
	if (!pins->answering || !lcd->powered || (pins->wired & ~pins->active & SIGNAL_DIR))
		return false;

	check_time(lcd, BREACH_ACCESS, pins->answer_began, now, pins->times.access_ns);
	if (now - pins->answer_began >= pins->times.access_ns)
		*level = pins->answer & signal;
	return true;
}

static void latch(struct sim_lcd *lcd, u8 chips, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	u32 undriven = pins->wired & ~pins->driven & (SIGNAL_DATA | SIGNAL_RS);

	/* Two enables that overlap are one strobe to two chips. */
	if (!pins->strobe[0].chips && !pins->strobe[1].chips)
		sim_lcd_count_write(lcd, now);

	if (unlikely(undriven))
		sim_breach(lcd, BREACH_FLOATING, "%s latched while not driven",
			   undriven & SIGNAL_RS ? "RS" : "a data line");
	if (unlikely(pins->active & SIGNAL_DIR))
		sim_breach(lcd, BREACH_FLOATING, "a write with the transceiver towards the host");

	check_time(lcd, BREACH_DATA_SETUP, pins->data_changed, now, pins->times.data_setup_ns);
	pins->write_ended = now;
	pins->last_written = pins->active;
	if (!sim_lcd_loses_strobe(lcd))
		sim_lcd_write(lcd, chips, pins->active & SIGNAL_RS, sim_pins_byte(lcd), now);
}

static void begin_cycle(struct sim_lcd *lcd, struct sim_strobe *strobe, u8 chips, bool reading,
			u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	const struct sim_bus_times *times = &pins->times;

	if (chips) {
		check_time(lcd, BREACH_ADDRESS_SETUP, pins->address_changed, now,
			   times->address_setup_ns);
		check_time(lcd, BREACH_CYCLE, strobe->began, now, times->cycle_ns);
		if (lcd->model->bus == BUS_8080)
			check_time(lcd, BREACH_PULSE_HIGH, strobe->ended, now,
				   times->pulse_high_ns);
		else
			check_time(lcd, BREACH_PULSE_LOW, strobe->ended, now, times->pulse_low_ns);
		if (reading)
			begin_answer(lcd, chips, now);
	}

	strobe->began = now;
	strobe->active = true;
	strobe->reading = reading;
	strobe->chips = chips;
}

static void end_cycle(struct sim_lcd *lcd, struct sim_strobe *strobe, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	u8 chips = strobe->chips;

	strobe->ended = now;
	strobe->active = false;
	strobe->chips = 0;
	if (!chips)
		return;

	if (unlikely(strobe->resting)) {
		strobe->resting = false;
		if (lcd->powered && !sim_lcd_starting(lcd, now))
			sim_breach(lcd, BREACH_POWER, "a strobe was still low as it woke up");
		return;
	}

	pins->cycle_ended = now;
	if (lcd->model->bus == BUS_8080)
		check_time(lcd, BREACH_PULSE_LOW, strobe->began, now, pins->times.pulse_low_ns);
	else
		check_time(lcd, BREACH_PULSE_HIGH, strobe->began, now, pins->times.pulse_high_ns);

	if (strobe->reading)
		end_answer(lcd, chips, now);
	else
		latch(lcd, chips, now);
}

/* With two enables, each has a chip to itself. */
static u8 chips_of_enable(const struct sim_pins *pins, unsigned int enable)
{
	return sim_pins_selected(pins) << enable;
}

static void enable_changed(struct sim_lcd *lcd, u32 signal, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	unsigned int enable = signal == SIGNAL_E1;

	if (pins->active & signal)
		begin_cycle(lcd, &pins->strobe[enable], chips_of_enable(pins, enable),
			    pins->active & SIGNAL_RW, now);
	else
		end_cycle(lcd, &pins->strobe[enable], now);
}

/* An 8080 cycle lasts while both its strobe and /CE are active. */
static void strobe_8080_changed(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	u32 active = sim_pins_selected(pins) ? pins->active : 0;

	if ((active & SIGNAL_WR) && (active & SIGNAL_RD) && lcd->powered)
		sim_breach(lcd, BREACH_CONTENTION, "/WR and /RD are both low");

	for (unsigned int i = STROBE_WR; i <= STROBE_RD; i++) {
		bool wanted = active & (SIGNAL_WR << i);

		if (wanted && !pins->strobe[i].active)
			begin_cycle(lcd, &pins->strobe[i], 1, i == STROBE_RD, now);
		else if (!wanted && pins->strobe[i].active)
			end_cycle(lcd, &pins->strobe[i], now);
	}
}

static void address_changed_in_cycle(struct sim_lcd *lcd, unsigned int index, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	struct sim_strobe *strobe = &pins->strobe[index];
	u8 chips = chips_of_enable(pins, index);

	if (strobe->chips)
		sim_breach(lcd, BREACH_ADDRESS_HOLD, "changed during the strobe");
	else if (chips)
		sim_breach(lcd, BREACH_ADDRESS_SETUP, "selected during the strobe");

	if (lcd->model->bus == BUS_8080)
		return;

	if (strobe->reading && strobe->chips)
		end_answer(lcd, strobe->chips, now);
	strobe->reading = pins->active & SIGNAL_RW;
	strobe->chips = chips;
	if (strobe->reading && chips)
		begin_answer(lcd, chips, now);
}

static void address_changed(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	check_time(lcd, BREACH_ADDRESS_HOLD, pins->cycle_ended, now, pins->times.address_hold_ns);
	pins->address_changed = now;
	for (unsigned int i = 0; i < ARRAY_SIZE(pins->strobe); i++)
		if (unlikely(pins->strobe[i].active))
			address_changed_in_cycle(lcd, i, now);
}

static __always_inline void data_changed(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	pins->data_changed = now;
	check_time(lcd, BREACH_DATA_HOLD, pins->write_ended, now, pins->times.data_hold_ns);
}

static void serial_clock_rose(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	begin_cycle(lcd, pins->strobe, 1, false, now);
	check_time(lcd, BREACH_DATA_SETUP, pins->data_changed, now, pins->times.data_setup_ns);
	if (!(pins->driven & SIGNAL_SID))
		sim_breach(lcd, BREACH_FLOATING, "the data line latched while not driven");

	pins->write_ended = now;
	if (sim_lcd_loses_strobe(lcd))
		lcd->serial.out_of_step = true;
	else
		sim_serial_take_bit(lcd, now);
}

static noinline void serial_changed(struct sim_lcd *lcd, u32 signal, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	if (signal == SIGNAL_SELECT) {
		check_time(lcd, BREACH_ADDRESS_HOLD, pins->cycle_ended, now,
			   pins->times.address_hold_ns);
		pins->address_changed = now;
		sim_serial_select_changed(lcd);
	} else if (!(pins->active & SIGNAL_SELECT)) {
		/* Until it is first selected, the host has to bring the lines to their levels. */
		if (lcd->powered && lcd->serial.was_selected)
			sim_breach(lcd, BREACH_SERIAL, "the %s line moved while deselected",
				   signal == SIGNAL_SID ? "data" : "clock");
	} else if (signal == SIGNAL_SID) {
		data_changed(lcd, now);
	} else if (pins->active & SIGNAL_SCLK) {
		pins->cycle_ended = now;
		serial_clock_rose(lcd, now);
	} else {
		check_time(lcd, BREACH_PULSE_HIGH, pins->strobe->began, now,
			   pins->times.pulse_high_ns);
		pins->strobe->ended = now;
		pins->cycle_ended = now;
	}
}

/* A line that nobody drives rests at its inactive level. */
static __always_inline void take_level(struct sim_pins *pins, u32 signal, bool driven, bool level)
{
	u32 high = level ? signal : 0;

	pins->driven = driven ? pins->driven | signal : pins->driven & ~signal;
	pins->active = (pins->active & ~signal) |
		       ((high ^ pins->active_low) & pins->driven & signal);
}

void sim_pins_preset(struct sim_pins *pins, u32 signal, bool driven, bool level)
{
	take_level(pins, signal, driven, level);
}

void sim_pins_resume(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	memset(pins->strobe, 0, sizeof(pins->strobe));
	pins->answering = false;

	lcd->faults.injecting = true;
	for (u32 enable = SIGNAL_E0; enable <= SIGNAL_E1; enable <<= 1)
		if (pins->active & enable)
			enable_changed(lcd, enable, now);
	lcd->faults.injecting = false;
}

static noinline void control_changed(struct sim_lcd *lcd, u32 signal, u64 now)
{
	if (signal & (SIGNAL_E0 | SIGNAL_E1)) {
		enable_changed(lcd, signal, now);
	} else if (signal & SIGNAL_SERIAL) {
		serial_changed(lcd, signal, now);
	} else if (signal & lcd->pins.strobes) {
		strobe_8080_changed(lcd, now);
	} else if (signal & lcd->pins.addresses) {
		address_changed(lcd, now);
	} else if (signal == SIGNAL_DIR) {
		check_contention(lcd, now);
		data_changed(lcd, now);
	} else if (signal == SIGNAL_RESET) {
		sim_lcd_reset_changed(lcd, now);
	} else if (signal == SIGNAL_SUPPLY) {
		sim_lcd_watch_feeding(lcd, now);
		sim_lcd_supply_changed(lcd, now);
	}
}

static noinline void changed_without_supply(struct sim_lcd *lcd, u64 now)
{
	struct sim_pins *pins = &lcd->pins;

	pins->answering = false;
	sim_lcd_watch_feeding(lcd, now);
	/* All lines low is a cycle on an 8080 bus, and no order of raising them avoids its end. */
	if (!sim_pins_high(pins))
		for (unsigned int i = 0; i < ARRAY_SIZE(pins->strobe); i++)
			pins->strobe[i].resting = pins->strobe[i].active;
}

/* The benchmarks count each instruction here as the driver's, even those of an idle hook. */
notrace void sim_pins_change(struct sim_lcd *lcd, u32 signal, bool driven, bool level, u64 now)
{
	struct sim_pins *pins = &lcd->pins;
	u32 was_active = pins->active;
	u32 was_driven = pins->driven;
	bool moved, turned;

	take_level(pins, signal, driven, level);
	moved = pins->active != was_active;
	turned = pins->driven != was_driven;
	lcd->counters.line_changes += moved;

	if (!(signal & SIGNAL_DATA)) {
		if (moved || (turned && signal == SIGNAL_RS))
			control_changed(lcd, signal, now);
	} else if (moved || turned) {
		if (unlikely(turned ? driven : signal & pins->weak_high & was_active))
			check_contention(lcd, now);
		data_changed(lcd, now);
	}

	if (unlikely(!(pins->active & SIGNAL_SUPPLY)))
		changed_without_supply(lcd, now);
}
