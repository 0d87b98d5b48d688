// SPDX-License-Identifier: GPL-2.0
/*
 * Describes the declaration of charlcd that is given with -include. Running it
 * prints sizes, offsets and values; gcc -aux-info spells out the types.
 */
#include <stddef.h>
#include <stdio.h>

#define MEMBER(type, member, label) do { \
	void type_of_##label(typeof(((struct type *)0)->member)); \
	printf(#type "." #member " at %zu\n", offsetof(struct type, member)); \
} while (0)
#define FIELD(name)	MEMBER(charlcd, name, name)
#define OPERATION(name)	MEMBER(charlcd_ops, name, name)
#define VALUE(name)	printf(#name " is %zu\n", (size_t)(name))

void type_of_alloc(typeof(charlcd_alloc) function);
void type_of_free(typeof(charlcd_free) function);
void type_of_register(typeof(charlcd_register) function);
void type_of_unregister(typeof(charlcd_unregister) function);
void type_of_set_backlight(typeof(charlcd_backlight) function);

int main(void)
{
	VALUE(sizeof(struct charlcd));
	FIELD(ops);
	FIELD(char_conv);
	FIELD(height);
	FIELD(width);
	MEMBER(charlcd, addr.x, x);
	MEMBER(charlcd, addr.y, y);
	FIELD(drvdata);

	VALUE(sizeof(struct charlcd_ops));
	OPERATION(backlight);
	OPERATION(print);
	OPERATION(gotoxy);
	OPERATION(home);
	OPERATION(clear_display);
	OPERATION(init_display);
	OPERATION(shift_cursor);
	OPERATION(shift_display);
	OPERATION(display);
	OPERATION(cursor);
	OPERATION(blink);
	OPERATION(fontsize);
	OPERATION(lines);
	OPERATION(redefine_char);

	VALUE(CHARLCD_OFF);
	VALUE(CHARLCD_ON);
	VALUE(CHARLCD_SHIFT_LEFT);
	VALUE(CHARLCD_SHIFT_RIGHT);
	VALUE(CHARLCD_FONTSIZE_SMALL);
	VALUE(CHARLCD_FONTSIZE_LARGE);
	VALUE(CHARLCD_LINES_1);
	VALUE(CHARLCD_LINES_2);
	return 0;
}
