// SPDX-License-Identifier: GPL-2.0
/*
 * libvterm garbles a character that is split between two writes, and some sequences make it
 * hang or write outside its memory. So it gets only whole characters and sound sequences.
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <vterm.h>

#include "base/memory.h"
#include "pictures/image.h"
#include "text/charset.h"
#include "text/decoder.h"
#include "text/escape.h"
#include "text/terminal.h"

/* libvterm has room for 16 numbers in a sequence, and does not check that or their size. */
#define MAX_NUMBERS	16
#define MAX_DIGITS	5
/* No character before this one takes two cells. */
#define FIRST_WIDE	0x1100
#define BATCH		4096

struct terminal {
	VTerm *vterm;
	VTermScreen *screen;
	struct size size;
	struct terminal_input *input;
	bool shows_cursor;

	struct decoder decoder;
	struct escape escape;
	char32_t last_character;
	char batch[BATCH + MAX_ESCAPE + MB_LEN_MAX];
	size_t batched;
};

static void flush(struct terminal *terminal)
{
	vterm_input_write(terminal->vterm, terminal->batch, terminal->batched);
	terminal->batched = 0;
}

static char *batch_end(struct terminal *terminal)
{
	if (terminal->batched >= BATCH)
		flush(terminal);
	return terminal->batch + terminal->batched;
}

/* libvterm adds the width of some to their letter's, until that is wider than the screen. */
static bool is_rare_mark(char32_t character)
{
	return character > LAST_MARK &&
	       (!wcwidth(character) || character == 0x302e || character == 0x302f);
}

static void pass_character(struct terminal *terminal, char32_t character)
{
	char *end = batch_end(terminal);

	if (character <= '~') {
		*end = character;
		terminal->batched++;
	} else if (character == BAD_BYTES ||
		   (character >= FIRST_WIDE && terminal->size.width == 1)) {
		pass_character(terminal, '?');
	} else if (!is_control(character) && !is_rare_mark(character)) {
		terminal->batched += c32rtomb(end, character, NULL);
	}
}

static bool is_sound(const char *text)
{
	unsigned int numbers = 1;

	/* A row of double width can leave the cursor outside the screen. */
	if (!*text || *text == '#')
		return false;

	for (; *text; text++) {
		numbers += *text == ';' || *text == ':';
		if (strspn(text, "0123456789") > MAX_DIGITS)
			return false;
	}
	return numbers <= MAX_NUMBERS;
}

static void pass_sequence(struct terminal *terminal, const char *text)
{
	if (!is_sound(text))
		return;

	/* libvterm's own way to repeat a character wraps a column early, and may never end. */
	if (*text == '[' && text[strlen(text) - 1] == 'b') {
		for (int count = atoi(text + 1) ?: 1; count > 0; count--)
			pass_character(terminal, terminal->last_character);
	} else {
		pass_character(terminal, ESC);
		memcpy(batch_end(terminal), text, strlen(text));
		terminal->batched += strlen(text);
	}
}

static void put(void *context, char32_t character)
{
	struct terminal *terminal = context;

	switch (escape_take(&terminal->escape, character)) {
	case ESCAPE_NONE:
		pass_character(terminal, character);
		if (character >= ' ')
			terminal->last_character = character;
		break;
	case ESCAPE_INSIDE:
		break;
	case ESCAPE_END:
		pass_sequence(terminal, terminal->escape.text);
		break;
	case ESCAPE_BROKEN:
		put(terminal, character);
	}
}

/* A terminal ignores zero bytes, even within a character or a sequence. */
void terminal_write(struct terminal *terminal, const char *bytes, size_t size)
{
	for (size_t at = 0, length; at < size; at += length + 1) {
		length = strnlen(bytes + at, size - at);
		decoder_put(&terminal->decoder, bytes + at, length);
	}
	flush(terminal);
}

/* A program that asks and never reads loses the answers. */
static void add_input(const char *bytes, size_t size, void *context)
{
	struct terminal_input *input = context;

	if (input->size + size <= sizeof(input->bytes)) {
		memcpy(input->bytes + input->size, bytes, size);
		input->size += size;
	}
}

/* The program chooses between two codes for these keys, and the user's terminal is not told. */
static VTermKey cursor_key(const char *bytes, size_t size)
{
	static const char letters[] = { 'A', 'B', 'C', 'D', 'H', 'F' };
	static const VTermKey keys[] = {
		VTERM_KEY_UP, VTERM_KEY_DOWN, VTERM_KEY_RIGHT, VTERM_KEY_LEFT, VTERM_KEY_HOME,
		VTERM_KEY_END,
	};
	const char *letter;

	if (size < 3 || bytes[0] != ESC || (bytes[1] != '[' && bytes[1] != 'O'))
		return VTERM_KEY_NONE;

	letter = memchr(letters, bytes[2], sizeof(letters));
	return letter ? keys[letter - letters] : VTERM_KEY_NONE;
}

void terminal_type(struct terminal *terminal, const char *bytes, size_t size)
{
	for (size_t i = 0; i < size;) {
		VTermKey key = cursor_key(bytes + i, size - i);

		if (key)
			vterm_keyboard_key(terminal->vterm, key, VTERM_MOD_NONE);
		else
			add_input(bytes + i, 1, terminal->input);
		i += key ? 3 : 1;
	}
}

static unsigned int brightness(const struct terminal *terminal, VTermColor colour)
{
	vterm_screen_convert_color_to_rgb(terminal->screen, &colour);
	return luma(colour.rgb.red, colour.rgb.green, colour.rgb.blue);
}

/* Programs make things stand out with a ground that is light, or lighter than the text. */
static bool is_highlighted(const struct terminal *terminal, const VTermScreenCell *cell)
{
	return !VTERM_COLOR_IS_DEFAULT_BG(&cell->bg) &&
	       brightness(terminal, cell->bg) > MIN(brightness(terminal, cell->fg), WHITE / 2);
}

static char32_t character_of(const VTermScreenCell *cell)
{
	char32_t character = cell->chars[0];

	/* The second half of a wide character is out of range. */
	if (!character || character >= BAD_BYTES || is_space(character))
		return 0;
	return compose(character, cell->chars[1]);
}

void terminal_read(struct terminal *terminal, struct page *page)
{
	struct cell *cell = page->cells;
	size_t highlighted = 0;
	VTermPos place;

	for (place.row = 0; place.row < (int)page->size.height; place.row++) {
		for (place.col = 0; place.col < (int)page->size.width; place.col++) {
			VTermScreenCell own;
			bool stands_out;

			vterm_screen_get_cell(terminal->screen, place, &own);
			stands_out = is_highlighted(terminal, &own);
			highlighted += stands_out;
			*cell++ = (struct cell) {
				.character = character_of(&own),
				.reverse = own.attrs.reverse != stands_out,
				.underlined = own.attrs.underline && own.chars[0],
			};
		}
	}

	/* A colour that covers most of the screen is its ground, and the rest stands out. */
	for (size_t i = 0; 2 * highlighted > page_cells(page) && i < page_cells(page); i++)
		page->cells[i].reverse ^= 1;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal->vterm), &place);
	page->cursor = (struct cursor) {};
	if (terminal->shows_cursor)
		page->cursor = (struct cursor) { place.col, place.row, true };
}

static int set_property(VTermProp property, VTermValue *value, void *context)
{
	struct terminal *terminal = context;

	if (property == VTERM_PROP_CURSORVISIBLE)
		terminal->shows_cursor = value->boolean;
	return true;
}

/* It has no alternate screen, since a program that left one would take its last picture along. */
struct terminal *terminal_new(struct size size, struct terminal_input *input, bool shows_cursor)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = set_property };
	struct terminal *terminal = allocate(1, sizeof(*terminal));

	terminal->size = size;
	terminal->input = input;
	terminal->decoder = (struct decoder) { put, terminal, UTF8 };
	terminal->vterm = must_have(vterm_new(size.height, size.width));
	vterm_set_utf8(terminal->vterm, true);
	vterm_output_set_callback(terminal->vterm, add_input, input);

	terminal->screen = vterm_obtain_screen(terminal->vterm);
	vterm_screen_set_callbacks(terminal->screen, &callbacks, terminal);
	vterm_screen_reset(terminal->screen, true);
	terminal->shows_cursor = shows_cursor;
	return terminal;
}
