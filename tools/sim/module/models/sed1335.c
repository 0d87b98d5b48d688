// SPDX-License-Identifier: GPL-2.0
/* Epson SED1335 and S1D13305, and RAiO RA8835, in graphics mode only: the commands. */
#include <linux/seq_file.h>
#include <linux/time64.h>

#include "lcd.h"
#include "sed1335.h"

#define NO_COMMAND	0x00
#define SYSTEM_SET	0x40
#define WRITE_RAM	0x42
#define READ_RAM	0x43
#define SCROLL		0x44
#define SET_ADDRESS	0x46
#define READ_ADDRESS	0x47
#define STEP_RIGHT	0x4c
#define STEP_LEFT	0x4d
#define STEP_UP		0x4e
#define STEP_DOWN	0x4f
#define SLEEP		0x53
#define DISPLAY_OFF	0x58
#define DISPLAY_ON	0x59
#define DOT_SCROLL	0x5a
#define OVERLAY		0x5b
#define FONT_ADDRESS	0x5c
#define CURSOR_SHAPE	0x5d

#define STATUS_SCAN	0x40
/* The parameters of "scroll" that are the low byte of a start address. */
#define LOW_BYTES	(BIT(SED_START1) | BIT(SED_START2) | BIT(SED_START3) | BIT(SED_START4))

/* RA8835 3.0, section 10-3: a cycle is 4 clocks, a strobe of 120 ns, and 30 ns. */
#define CYCLE_CLOCKS	4
#define CYCLE_NS	150
/* Settings are not judged between a command's parameters, unless they stay so. */
#define UNFINISHED_NS	(100 * NSEC_PER_MSEC)

/* Returns a negative number for an unknown command. */
static int count_parameters(u8 command)
{
	switch (command) {
	case SCROLL:
		return SED_SCROLL_BYTES;
	case SYSTEM_SET:
		return SED_SYSTEM_BYTES;
	case SET_ADDRESS:
	case FONT_ADDRESS:
	case CURSOR_SHAPE:
		return 2;
	case DISPLAY_OFF ... OVERLAY:
		return 1;
	case WRITE_RAM:
	case READ_RAM:
	case READ_ADDRESS:
	case STEP_RIGHT ... STEP_DOWN:
	case SLEEP:
		return 0;
	default:
		return -1;
	}
}

static void take_command(struct sim_lcd *lcd, struct sed1335 *sed, u8 command, u64 now)
{
	struct sed1335_view view = sed->view;

	if (sed->command == SCROLL && (BIT(sed->transfers) >> 1 & LOW_BYTES) && !sed->excused)
		sim_breach(lcd, BREACH_OPERAND, "half of a start address is discarded");
	sed1335_scan_judge(lcd);
	sed->command = command;
	sed->transfers = 0;
	sed->excused = lcd->faults.injecting;

	switch (command) {
	case SYSTEM_SET:
		/* A display that was lit is counted as it goes dark. */
		lcd->counters.blinks += !sed1335_lit(&view) && !lcd->faults.injecting;
		sed->scan_began = now;
		view.on = false;
		break;
	case SLEEP:
		view.asleep = true;
		break;
	case DISPLAY_OFF:
	case DISPLAY_ON:
		view.on = command == DISPLAY_ON;
		break;
	case STEP_RIGHT ... STEP_DOWN:
		sed->direction = command;
		return;
	default:
		if (count_parameters(command) < 0)
			sim_breach(lcd, BREACH_COMMAND, "%#04x is unknown", command);
		return;
	}

	sed1335_scan_set_view(lcd, &view, now);
}

static void take_parameter(struct sim_lcd *lcd, struct sed1335 *sed, u8 byte, u64 now)
{
	struct sed1335_view view = sed->view;
	int count = count_parameters(sed->command);
	u8 index = sed->transfers;

	if (index >= count) {
		if (!sed->excused)
			sim_breach(lcd, BREACH_OPERAND, "command %#04x does not take data %#04x",
				   sed->command, byte);
		return;
	}

	sed->transfers++;
	sed->excused |= lcd->faults.injecting;
	switch (sed->command) {
	case SET_ADDRESS:
		sed->address = index ? byte << 8 | (sed->address & 0xff) :
				       (sed->address & 0xff00) | byte;
		return;
	case SYSTEM_SET:
		view.system[index] = byte;
		if (view.asleep)
			sed->clock_stable_at = now + lcd->config.init_wait_ns;
		view.asleep = false;
		break;
	case SCROLL:
		if (BIT(index) & LOW_BYTES) {
			sed->low_byte = byte;
			return;
		}
		if (BIT(index) >> 1 & LOW_BYTES)
			view.scroll[index - 1] = sed->low_byte;
		view.scroll[index] = byte;
		break;
	case DISPLAY_OFF:
	case DISPLAY_ON:
		view.blocks = byte;
		break;
	case DOT_SCROLL:
		view.dot_scroll = byte & SED_DOT_SCROLL;
		break;
	case OVERLAY:
		view.overlay = byte;
		break;
	}

	sed1335_scan_set_view(lcd, &view, now);
	if (sed->transfers == count)
		sed1335_scan_judge(lcd);
}

static void finish_ram_access(struct sim_lcd *lcd, struct sed1335 *sed, u64 now)
{
	u16 step = sed->direction >= STEP_UP ? sed1335_pair(&sed->view.system[SED_PITCH]) : 1;

	if (unlikely(now < sed->clock_stable_at))
		sim_breach(lcd, BREACH_BUSY, "an access to RAM %llu ns too soon after sleep",
			   sed->clock_stable_at - now);
	sed->address += sed->direction == STEP_LEFT || sed->direction == STEP_UP ? -step : step;
	sed1335_scan_note_access(lcd, now);
}

static void begin_cycle(struct sim_lcd *lcd, u64 now)
{
	lcd->ready_at[0] = now + sim_clocks_ns(lcd, lcd->config.byte_clocks) + CYCLE_NS;
}

static void report_asleep(struct sim_lcd *lcd, const struct sed1335 *sed)
{
	if (!sed->excused)
		sim_breach(lcd, BREACH_COMMAND, "it sleeps until system set and a parameter");
}

static void sed1335_write(struct sim_lcd *lcd, unsigned int chip, bool is_command, u8 byte, u64 now)
{
	struct sed1335 *sed = lcd->state;

	begin_cycle(lcd, now);
	if (sed->view.asleep && (is_command ? byte : sed->command) != SYSTEM_SET) {
		if (!is_command || byte != SLEEP)
			report_asleep(lcd, sed);
		sed->command = NO_COMMAND;
	} else if (is_command) {
		take_command(lcd, sed, byte, now);
	} else if (sed->command == WRITE_RAM) {
		sim_raster_write(&sed->raster, sed->address, byte);
		finish_ram_access(lcd, sed, now);
	} else {
		take_parameter(lcd, sed, byte, now);
	}
}

/* The other bits are undefined. */
static u8 status(struct sim_lcd *lcd, u64 now)
{
	bool scanning = lcd->faults.stuck_busy || sed1335_scan_is_fetching(lcd, now);

	return (sim_random(lcd) & ~STATUS_SCAN) |
	       (scanning == lcd->config.status_scanning ? STATUS_SCAN : 0);
}

static u8 sed1335_output(struct sim_lcd *lcd, unsigned int chip, bool is_data, u64 now)
{
	struct sed1335 *sed = lcd->state;

	if (sed->view.asleep) {
		report_asleep(lcd, sed);
		return lcd->config.floating;
	}

	if (!is_data)
		return status(lcd, now);
	if (sed->command == READ_RAM)
		return sim_raster_read(&sed->raster, sed->address);
	if (sed->command == READ_ADDRESS && sed->transfers < sizeof(sed->address))
		return sed->address >> sed->transfers++ * BITS_PER_BYTE;

	sim_breach(lcd, BREACH_COMMAND, "a data read that command %#04x does not answer",
		   sed->command);
	return sim_random(lcd);
}

static void sed1335_read(struct sim_lcd *lcd, unsigned int chip, bool is_data, u64 now)
{
	struct sed1335 *sed = lcd->state;

	if (!is_data)
		return;

	begin_cycle(lcd, lcd->pins.answer_began);
	if (sed->command == READ_RAM)
		finish_ram_access(lcd, sed, now);
}

static void sed1335_settle(struct sim_lcd *lcd, u64 now)
{
	struct sed1335 *sed = lcd->state;

	if (now - sed->changed_at >= UNFINISHED_NS)
		sed1335_scan_judge(lcd);
}

/* u8g2 counts on the direction and the dot scroll that a reset leaves. */
static void sed1335_reset(struct sim_lcd *lcd)
{
	struct sed1335 *sed = lcd->state;
	struct sed1335_view view = { .asleep = lcd->config.starts_asleep };

	prandom_bytes_state(&lcd->random, view.system, sizeof(view.system));
	prandom_bytes_state(&lcd->random, view.scroll, sizeof(view.scroll));
	sed->command = NO_COMMAND;
	sed->excused = false;
	sed->direction = lcd->config.clean_reset ? STEP_RIGHT : STEP_LEFT;
	view.dot_scroll = lcd->config.clean_reset ? 0 : SED_DOT_SCROLL;
	sed->address = sim_random(lcd);
	sed1335_scan_set_view(lcd, &view, 0);
}

static void sed1335_power_on(struct sim_lcd *lcd)
{
	struct sed1335 *sed = lcd->state;

	sim_raster_power_on(&sed->raster);
	sed->view.on = false;
	sed1335_reset(lcd);
	/* The host cannot know of a power cut. */
	sed->excused = true;
}

static void sed1335_scramble(struct sim_lcd *lcd)
{
	struct sed1335 *sed = lcd->state;

	sim_raster_scramble(&sed->raster);
}

static bool sed1335_upset(struct sim_lcd *lcd, const char *fault)
{
	struct sed1335 *sed = lcd->state;
	struct sed1335_view view = sed->view;

	if (!strcmp(fault, "sleep")) {
		view.asleep = true;
		sed->command = NO_COMMAND;
		sed->excused = true;
	} else if (!strcmp(fault, "bad-settings")) {
		/* All that a host can put right without system set. */
		prandom_bytes_state(&lcd->random, view.scroll, sizeof(view.scroll));
		view.blocks = ~(SED_CURSOR | SED_FLASHING) & 0xff;
		view.overlay ^= 1;
		view.dot_scroll = 1 + sim_random(lcd) % SED_DOT_SCROLL;
		sed->direction = STEP_LEFT;
	} else {
		return false;
	}

	sed1335_scan_set_view(lcd, &view, 0);
	return true;
}

static bool sed1335_display_on(const struct sim_lcd *lcd)
{
	const struct sed1335 *sed = lcd->state;

	return sed1335_lit(&sed->view);
}

static void sed1335_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct sed1335 *sed = lcd->state;
	const struct sed1335_view *view = &sed->view;

	seq_printf(out, "asleep %d\n", view->asleep);
	seq_printf(out, "command %u\n", sed->command);
	seq_printf(out, "address %u\n", sed->address);
	seq_printf(out, "direction %u\n", sed->direction - STEP_RIGHT);
	seq_printf(out, "bytes_per_row %u\n", view->system[SED_CR] + 1);
	seq_printf(out, "line_length %u\n", view->system[SED_TCR] + 1);
	seq_printf(out, "pitch %u\n", sed1335_pair(&view->system[SED_PITCH]));
	seq_printf(out, "frame_hz %u\n", sed1335_scan_frame_hz(lcd));
	seq_printf(out, "start_address %u\n", sed1335_pair(&view->scroll[SED_START1]));
	seq_printf(out, "block1_rows %u\n", lcd->config.height - sed->raster.scan.lower_rows);
	seq_printf(out, "block3_address %u\n", sed1335_pair(&view->scroll[SED_START3]));
	seq_printf(out, "blocks %u\n", view->blocks);
	seq_printf(out, "overlay %u\n", view->overlay);
	seq_printf(out, "dot_scroll %u\n", view->dot_scroll);
}

#define SED1335_ON_ANY_BUS \
	.defaults.cs_low = 1, \
	.defaults.clock_hz = 6000000,		/* the slowest of RA8835 3.0's full examples */ \
	.defaults.byte_clocks = CYCLE_CLOCKS, \
	.defaults.reset_ns = 200000,		/* LCDproc, for the SED1335 */ \
	.defaults.reset_limit_ns = 250000000,	/* assumed */ \
	.defaults.recovery_ns = 3000000, \
	.defaults.clean_reset = 1, \
	.defaults.extra_row = 1, \
	.defaults.starts_asleep = 1, \
	.defaults.status_scanning = 1, \
	.min_hz = 1000000, \
	.max_hz = 18000000, \
	.switched_power_on_ns = 3000000, \
	.state_size = sizeof(struct sed1335), \
	.setup = sed1335_scan_setup, \
	.power_on = sed1335_power_on, \
	.reset = sed1335_reset, \
	.write = sed1335_write, \
	.output = sed1335_output, \
	.read = sed1335_read, \
	.settle = sed1335_settle, \
	.scramble = sed1335_scramble, \
	.upset = sed1335_upset, \
	.display_on = sed1335_display_on, \
	.dot = sed1335_scan_dot, \
	.show_state = sed1335_show_state

/* The bus times are those of RA8835 3.0 at 5 V. */
const struct sim_model sim_sed1335 = {
	.name = "sed1335",
	.defaults.bus = {
		.address_hold_ns = 10,
		.data_setup_ns = 120,
		.data_hold_ns = 5,
		.pulse_low_ns = 120,
		.access_ns = 50,
		.release_ns = 50,
	},
	.bus = BUS_8080,
	SED1335_ON_ANY_BUS,
};

const struct sim_model sim_sed1335_6800 = {
	.name = "sed1335-6800",
	.defaults.bus = {
		.data_setup_ns = 100,
		.pulse_high_ns = 120,
		.access_ns = 85,
		.release_ns = 50,
	},
	SED1335_ON_ANY_BUS,
};
