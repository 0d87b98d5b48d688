// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "commands/sheet.h"
#include "devices/state.h"
#include "text/decoder.h"
#include "text/font_choice.h"

static bool is_running(enum display_kind kind)
{
	for (const struct display *display = display_list(); display; display = display->next)
		if (display->bound && kind == (display_is_text(display) ? TEXT_DISPLAY :
									  GRAPHIC_DISPLAY))
			return true;
	return false;
}

/* No graphic display is as low as a text display has rows, so --size tells the kind. */
static bool choose_text_display(struct sheet *sheet, const struct arguments *args,
				enum display_kind preferred)
{
	const char *name = args->option[OPT_DISPLAY];

	if (option_preview(args, (struct size) { MAX_DOTS, MAX_DOTS }, &sheet->room)) {
		if (sheet->room.height > MAX_ROWS)
			return false;
		option_preview(args, (struct size) { MAX_COLUMNS, MAX_ROWS }, &sheet->room);
		sheet->screen = screen_open_file(args->option[OPT_OUTPUT], sheet->room);
		return true;
	}

	sheet->display = display_choose(!name && is_running(preferred) ? preferred : ANY_DISPLAY,
					name);
	if (!display_is_text(sheet->display))
		return false;
	sheet->screen = screen_open(sheet->display);
	sheet->room = sheet->screen.codes.size;
	return true;
}

struct sheet sheet_choose(const struct arguments *args, enum display_kind preferred)
{
	unsigned int height = option_number(args, OPT_FONT_HEIGHT, MAX_FONT_HEIGHT), row;
	bool names_font = args->option[OPT_FONT] || height;
	struct sheet sheet = {};

	use_utf8();
	if (names_font || args->option[OPT_FIT])
		preferred = GRAPHIC_DISPLAY;

	if (!choose_text_display(&sheet, args, preferred)) {
		sheet.canvas = canvas_choose(args);
		sheet.room = sheet.canvas.size;
		sheet.font = font_choose(args->option[OPT_FONT], height, sheet.room);
	} else if (names_font) {
		fail(EXIT_USAGE, "a text display has only its own font");
	}

	row = option_number(args, OPT_ROW, sheet_size(&sheet).height);
	if (row) {
		sheet.room.height = sheet.font ? sheet.font->cell.height : 1;
		sheet.top = (row - 1) * sheet.room.height;
		sheet.canvas.top = sheet.top;
		sheet.canvas.bottom = sheet.top + sheet.room.height;
	}
	return sheet;
}

struct size sheet_size(const struct sheet *sheet)
{
	if (!sheet->font)
		return sheet->room;
	return (struct size) {
		sheet->room.width / sheet->font->cell.width,
		font_rows(sheet->font, sheet->room.height),
	};
}

static void draw_dots(struct sheet *sheet, const struct page *page, enum placing placing)
{
	struct image image = image_new(sheet->canvas.size.width, sheet->canvas.size.height, WHITE);
	struct image part = { image.width, sheet->room.height, image_at(&image, 0, sheet->top) };

	render_page(&part, page, sheet->font, placing);
	/* A terminal has its display to itself, while text may take turns with other programs. */
	sheet->canvas.is_shared = placing != IN_CELLS;
	canvas_draw(&sheet->canvas, &image);
	free(image.grey);
}

void sheet_draw(struct sheet *sheet, struct page *page, enum placing placing)
{
	if (sheet->font) {
		draw_dots(sheet, page, placing);
		return;
	}

	if (placing == CENTRED)
		page_centre(page);
	screen_send(&sheet->screen, page, sheet->top);
}

void sheet_warn_of_fault(struct sheet *sheet)
{
	char *fault = sheet->display ? display_fault(sheet->display) : NULL;

	if (fault && strcmp(fault, sheet->fault ?: ""))
		warnx("nothing will show on %s for now: %s", sheet->display->name, fault);
	free(sheet->fault);
	sheet->fault = fault;
}

void sheet_finish(struct sheet *sheet)
{
	if (sheet->font)
		canvas_finish(&sheet->canvas);
	else
		screen_close(&sheet->screen);
}
