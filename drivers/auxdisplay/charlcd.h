/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The binary interface of the kernel's charlcd, whose own header is in no
 * headers package. Neither the compiler nor modpost can see a mistake here;
 * tools/testing/host/charlcd.sh compares it with the kernel's source.
 */
#ifndef PARLCD_CHARLCD_H
#define PARLCD_CHARLCD_H

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *lcd, int code);
	int (*gotoxy)(struct charlcd *lcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir way);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize size);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *lcd, char *escape);
};

/*
 * Stable series gained the argument midway (6.1.141, 6.12.31), with 'auxdisplay: charlcd:
 * Partially revert "Move hwidth and bwidth to struct hd44780_common"'. The older function
 * ignores the register that carries it, so pass 0 and set drvdata.
 */
struct charlcd *charlcd_alloc(unsigned int extra_bytes);
void charlcd_free(struct charlcd *lcd);
int charlcd_register(struct charlcd *lcd);
int charlcd_unregister(struct charlcd *lcd);

#endif
