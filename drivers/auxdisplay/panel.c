// SPDX-License-Identifier: GPL-2.0
/* What is sent to a text module: to start it, to show what differs, to heal it and to stop it. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

#define UNKNOWN		(-1)
#define CONTROL_ON	(ST7066_CONTROL | ST7066_DISPLAY_ON)
#define ROM_PROPERTY	"parlcd,rom"
/*
 * A slice of the background refresh: about 1.5 ms at the default pace. A power
 * cut can cost three, which must be under half a round of the smallest module.
 */
#define SLICE_PLACES	10
/* On a slower bus, a slice gives way to a real update after this long. */
#define SLICE_NS	(2 * NSEC_PER_MSEC)

static unsigned int all_chips(const struct parlcd_text_panel *panel)
{
	return BIT(panel->geometry.chips) - 1;
}

static u8 function_of(const struct parlcd_text_panel *panel)
{
	return parlcd_st7066_function(panel->bus, panel->frame.two_lines, panel->frame.tall_font) |
	       panel->rom->function;
}

/* Sends @command to those of @chips whose register, in @held, it would change. */
static void set_register(struct parlcd_text_panel *panel, unsigned int chips, s16 *held, u8 command)
{
	unsigned int chip, stale = 0;

	for (chip = 0; chip < panel->geometry.chips; chip++) {
		if ((chips & BIT(chip)) && held[chip] != command) {
			held[chip] = command;
			stale |= BIT(chip);
		}
	}

	if (stale)
		parlcd_st7066_command(panel->bus, stale, command);
}

static void forget_registers(struct parlcd_text_panel *panel)
{
	memset(panel->held.address, UNKNOWN, sizeof(panel->held.address));
	memset(panel->held.control, UNKNOWN, sizeof(panel->held.control));
}

static void forget_all(struct parlcd_text_panel *panel)
{
	memset(&panel->held, UNKNOWN, sizeof(panel->held));
}

/* An address costs as much as a byte, so it never pays to write across a gap. */
static void store(struct parlcd_text_panel *panel, unsigned int chips, u8 address, u8 byte)
{
	unsigned int chip;

	set_register(panel, chips, panel->held.address, address);
	parlcd_st7066_data(panel->bus, chips, byte);

	/* After the last glyph byte the counter wraps; it does not move on to the cells. */
	for (chip = 0; chip < panel->geometry.chips; chip++)
		if (chips & BIT(chip))
			panel->held.address[chip] = address + 1 == ST7066_CELL_ADDRESS ? UNKNOWN :
										       address + 1;
}

static unsigned int lines_in_use(const struct parlcd_text_panel *panel)
{
	return panel->frame.two_lines ? panel->geometry.lines : 1;
}

/* The bytes of RAM that matter are numbered: the glyphs, then each visible cell. */
static unsigned int ram_places(const struct parlcd_text_panel *panel)
{
	const struct parlcd_geometry *geometry = &panel->geometry;

	return TEXT_GLYPH_BYTES + geometry->chips * lines_in_use(panel) * geometry->span;
}

static void send_place(struct parlcd_text_panel *panel, unsigned int place, bool force)
{
	unsigned int chips;
	u8 address, byte;
	s16 *held;

	if (place < TEXT_GLYPH_BYTES) {
		chips = all_chips(panel);
		address = ST7066_GLYPH_ADDRESS | place;
		byte = panel->frame.glyphs[place];
		held = &panel->held.glyphs[place];
	} else {
		unsigned int column = (place - TEXT_GLYPH_BYTES) % panel->geometry.span;
		unsigned int strip = (place - TEXT_GLYPH_BYTES) / panel->geometry.span;
		unsigned int line = strip % lines_in_use(panel);
		unsigned int chip = strip / lines_in_use(panel);

		chips = BIT(chip);
		address = ST7066_CELL_ADDRESS | (line * TEXT_LINE_STRIDE + column);
		byte = panel->frame.cells[chip][line][column];
		held = &panel->held.cells[chip][line][column];
	}

	if (force || *held != byte)
		store(panel, chips, address, byte);
	*held = byte;
}

/* On a readable bus, fails the sequence unless every chip is there. */
static void check_chips(struct parlcd_text_panel *panel)
{
	unsigned int chip;

	for (chip = 0; panel->bus->readable && chip < panel->geometry.chips; chip++) {
		parlcd_st7066_check(panel->bus, chip);
		panel->held.address[chip] = UNKNOWN;
	}
}

/* The cursor is the address counter, so this comes last. */
static void send_cursor_and_control(struct parlcd_text_panel *panel)
{
	const struct parlcd_frame *frame = &panel->frame;
	u8 marks = (frame->cursor ? ST7066_CURSOR_ON : 0) | (frame->blink ? ST7066_BLINK_ON : 0);
	unsigned int owner = marks ? BIT(frame->cursor_chip) : 0;
	u8 address = ST7066_CELL_ADDRESS | frame->cursor_address;

	set_register(panel, all_chips(panel) & ~owner, panel->held.control, CONTROL_ON);
	set_register(panel, owner, panel->held.address, address);
	set_register(panel, owner, panel->held.control, CONTROL_ON | marks);
}

static void send_differences(struct parlcd_text_panel *panel)
{
	unsigned int place;

	/* The line mode decides which address is which cell. */
	if (panel->held.function != function_of(panel)) {
		forget_registers(panel);
		memset(panel->held.cells, UNKNOWN, sizeof(panel->held.cells));
		panel->held.function = function_of(panel);
		parlcd_st7066_command(panel->bus, all_chips(panel), panel->held.function);
	}

	for (place = 0; place < ram_places(panel); place++)
		send_place(panel, place, false);

	send_cursor_and_control(panel);
}

static void set_entry_mode(struct parlcd_text_panel *panel)
{
	parlcd_st7066_command(panel->bus, all_chips(panel), ST7066_ENTRY_MODE | ST7066_INCREMENT);
}

static void wake(struct parlcd_text_panel *panel, u8 function)
{
	parlcd_bus_power_on(panel->bus);
	panel->chip->reset(panel->bus, all_chips(panel), function);
	parlcd_st7066_command(panel->bus, all_chips(panel), ST7066_CONTROL);
	check_chips(panel);

	/* A module that was plugged in just before that check has missed the reset. */
	if (panel->bus->readable)
		parlcd_st7066_command(panel->bus, all_chips(panel), function);
}

/* Leaves the display off, so that random glyphs are never seen. */
static void start(struct parlcd_text_panel *panel)
{
	unsigned int chip, line;

	wake(panel, function_of(panel));
	parlcd_st7066_command(panel->bus, all_chips(panel), ST7066_CLEAR);
	set_entry_mode(panel);

	forget_all(panel);
	panel->held.function = function_of(panel);
	for (chip = 0; chip < TEXT_MAX_CHIPS; chip++)
		for (line = 0; line < TEXT_LINES; line++)
			memset16((u16 *)panel->held.cells[chip][line], ' ', TEXT_LINE_CELLS);

	panel->starts++;
}

/* Makes sure that what follows is understood, trusting neither the lines nor the chips. */
static void regain_control(struct parlcd_text_panel *panel, u8 control, bool patient)
{
	parlcd_bus_redrive(panel->bus);
	panel->chip->resync(panel->bus, all_chips(panel), function_of(panel), control, patient);
	set_entry_mode(panel);
	forget_registers(panel);
}

/* Undoes a shift that noise has made. A healthy chip has none, so nothing moves. */
static void unshift(struct parlcd_text_panel *panel)
{
	parlcd_st7066_command(panel->bus, all_chips(panel), ST7066_HOME);
	forget_registers(panel);
}

/* A failure leaves the bus counted as awake, so that the next call tries again. */
static int blank(struct parlcd_text_panel *panel)
{
	if (!panel->bus->awake)
		return 0;

	regain_control(panel, ST7066_CONTROL, false);
	parlcd_st7066_command(panel->bus, all_chips(panel), ST7066_CONTROL);
	return parlcd_bus_power_off(panel->bus);
}

/**
 * parlcd_text_panel_show() - make the glass show a screen, starting or blanking it if need be
 * @panel: the panel
 * @screen: the wanted text
 * @lit: the wanted backlight
 * @how: how much to send
 *
 * Return: 0 or an error.
 */
int parlcd_text_panel_show(struct parlcd_text_panel *panel, const struct parlcd_screen *screen,
			   bool lit, enum parlcd_send how)
{
	int err = 0;

	if (screen->on) {
		parlcd_screen_render(screen, &panel->geometry, &panel->frame);

		if (how == PARLCD_SEND_START) {
			start(panel);
		} else if (how == PARLCD_SEND_ALL) {
			regain_control(panel, CONTROL_ON, true);
			unshift(panel);
			forget_all(panel);
		}

		send_differences(panel);
	} else {
		err = blank(panel);
	}

	if (how != PARLCD_SEND_CHANGES || lit != panel->bus->lit)
		err = parlcd_bus_light(panel->bus, lit) ?: err;

	return parlcd_bus_finish(panel->bus) ?: err;
}

/**
 * parlcd_text_panel_refresh() - send the registers and the next slice of RAM again
 * @panel: a running panel
 * @update_waits: set by another task when a real update wants the bus
 * @round: set to how many places there are: those of RAM, and one for the shift
 *
 * A slice counts on no earlier one, so a whole round from any point heals all.
 *
 * Return: the places covered, or an error.
 */
int parlcd_text_panel_refresh(struct parlcd_text_panel *panel, const bool *update_waits,
			      unsigned int *round)
{
	u64 give_way_at = ktime_get_ns() + SLICE_NS;
	unsigned int places = 0;

	*round = ram_places(panel) + 1;
	regain_control(panel, CONTROL_ON, false);

	if (panel->next_place >= ram_places(panel)) {
		unshift(panel);
		panel->next_place = 0;
		places++;
	} else {
		do {
			send_place(panel, panel->next_place++, true);
		} while (++places < SLICE_PLACES && panel->next_place < ram_places(panel) &&
			 !(READ_ONCE(*update_waits) && ktime_get_ns() > give_way_at));
	}

	send_cursor_and_control(panel);
	return parlcd_bus_finish(panel->bus) ?: places;
}

static void check_line(struct parlcd_text_panel *panel, unsigned int chip, unsigned int line)
{
	const u8 *cell = panel->frame.cells[chip][line], *end = cell + panel->geometry.span;

	parlcd_st7066_command(panel->bus, BIT(chip), ST7066_CELL_ADDRESS | line * TEXT_LINE_STRIDE);
	while (cell < end)
		parlcd_bus_expect(panel->bus, chip,
				  parlcd_st7066_fetch(panel->bus, chip) == *cell++);
}

/* Checks that each chip of a running panel is there, or with @whole that its text is right. */
int parlcd_text_panel_check(struct parlcd_text_panel *panel, bool whole)
{
	unsigned int strip, lines = lines_in_use(panel);

	/* A chip that has lost a nibble would not answer. */
	regain_control(panel, CONTROL_ON, false);
	for (strip = 0; whole && strip < panel->geometry.chips * lines; strip++)
		check_line(panel, strip / lines, strip % lines);

	check_chips(panel);
	send_cursor_and_control(panel);
	return parlcd_bus_finish(panel->bus);
}

/* Switches off the backlight, the display and the supply, whatever state a failure left. */
void parlcd_text_panel_off(struct parlcd_text_panel *panel)
{
	parlcd_bus_light(panel->bus, false);
	parlcd_bus_finish(panel->bus);
	blank(panel);
}

static int read_rom(struct parlcd_text_panel *panel, struct device *dev)
{
	const char *name = "";

	panel->rom = panel->chip->roms;
	if (!device_property_present(dev, ROM_PROPERTY))
		return 0;

	device_property_read_string(dev, ROM_PROPERTY, &name);
	for (; panel->rom->name; panel->rom++)
		if (!strcmp(name, panel->rom->name))
			return 0;

	return dev_err_probe(dev, -EINVAL, "%s is \"%.16s\"; allowed: %s\n", ROM_PROPERTY, name,
			     panel->chip->rom_names);
}

/* Takes the lines and, if they can be read, checks that a module is there. Leaves it off. */
int parlcd_text_panel_probe(struct parlcd_text_panel *panel, struct device *dev)
{
	const struct parlcd_text_part *part = device_get_match_data(dev);
	int err;

	if (!part)
		return dev_err_probe(dev, -ENODEV, "compatible does not name a text display\n");

	panel->chip = part->chip;
	panel->geometry.columns = part->columns;
	panel->geometry.rows = part->rows;
	err = parlcd_geometry_read(&panel->geometry, dev) ?: read_rom(panel, dev);
	if (err)
		return err;

	panel->bus = devm_parlcd_bus_get(dev, &panel->chip->bus, panel->geometry.chips);
	if (IS_ERR(panel->bus))
		return PTR_ERR(panel->bus);

	if (!panel->bus->readable)
		return 0;

	wake(panel, parlcd_st7066_function(panel->bus, true, false));
	return parlcd_bus_end_probe(panel->bus);
}
