/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The datasheets' MPU, played from user space: it drives a simulated module's pins with no
 * driver in between, to test the simulator itself.
 */
#ifndef PARLCD_MPU_H
#define PARLCD_MPU_H

#include <stdint.h>

#include "rig.h"

/* Pins 0 to 7 are the data lines. PIN_STROBE is E or /WR, PIN_READ is R/W or /RD. */
enum mpu_pin {
	PIN_RS = 8,
	PIN_STROBE,
	PIN_E2,
	PIN_READ,
	PIN_CS,
	PIN_RESET = PIN_CS + 4,
	PIN_DIR,
	PIN_SUPPLY,
	PIN_LIGHT,
	MPU_PINS
};

/* Words for mpu_open(). */
#define READABLE	" readable=1 dir=17"
#define SWITCHED	" supply=18"
#define FOUR_BITS	" data=4,5,6,7"
#define ANY_PULSE	" pulse_high_ns=0 pulse_low_ns=0 cycle_ns=0"

/* For the Pi 5's link. A slow wake leaves room for the system calls. */
#define WAKE_NS		1000000

/* For a breach by a hair. The kernel's own work may delay an edge, but never brings one forward. */
#define HAIR_TRIES	5

struct mpu_model {
	const char *attach;
	bool bus_8080;
	bool command_rs;	/* the level of RS for a command or the status */
	bool reads_swapped;	/* that level reads data instead */
	bool select_low;
	uint8_t harmless[2];	/* commands that are legal at any time */
	unsigned int byte_us;	/* enough at the default clock */
};

extern const struct mpu_model sim_t6963c, sim_ks0108, sim_lc7981, sim_st7066u;
extern const struct mpu_model sim_st7920, sim_sed1335, sim_sed1335_6800;

struct mpu {
	struct rig rig;
	struct rig_lcd lcd;
	const struct mpu_model *model;
	int data, control;	/* line requests */
	enum mpu_pin strobe;
	unsigned int byte_us;	/* the wait after a byte; the model's at first */
	bool nibbles;		/* send and fetch bytes in halves */
	unsigned int stretch;	/* multiplies the waits within a bus cycle */
	unsigned int width, height;
};

/* The one module under test. */
extern struct mpu mpu;

/* Attaches a module to a fresh chip, selects its first chip, and waits until it is awake. */
__printf(2, 3) void mpu_open(const struct mpu_model *model, const char *words, ...);
/* The same on the chip of the case @name, with no waiting. */
void mpu_attach(const char *name, const struct mpu_model *model, const char *words);
/* Releases the lines and unbinds the chip. */
void mpu_close(void);

/* Waits at least this long, and hardly longer. */
void mpu_wait(long long ns);
/* These two take a bit for each pin, and return 0 or a negative errno. */
int mpu_try_set(uint32_t pins, uint32_t levels);
int mpu_try_get(uint32_t pins, uint32_t *levels);
void mpu_set(enum mpu_pin pin, bool level);
void mpu_put(uint8_t byte);
uint8_t mpu_sample(void);
void mpu_drive_data(bool drive);
/* Takes a bit for each active select. */
void mpu_select(unsigned int selects);
void mpu_strobe(bool active);
/* One legal write strobe of what is on the lines, with no wait for the controller. */
void mpu_pulse(void);
/* Begins or ends a read strobe, and leaves the data lines and the transceiver alone. */
void mpu_read_strobe(bool active);

/* One strobe, or two on four bits, and the wait for it. */
void mpu_command(uint8_t byte);
void mpu_data(uint8_t byte);
/* A legal read through the transceiver. Only a data read is followed by a wait. */
uint8_t mpu_status(void);
uint8_t mpu_fetch(void);

/* The kinds of breach so far, each once, with spaces between. Zeroes the counters. */
const char *sim_verdict(void);
/* The text of the breaches file. */
const char *sim_breaches(void);
/* When the last write, which came too soon, would have been in time; 0 if there is no breach. */
long long sim_ready_at(void);
/* Strobes twice, @gap_ns apart, and returns how far apart the simulator wanted them. */
long long sim_measure_wait(long long gap_ns);
/* The same for a wait shorter than a system call. Needs ANY_PULSE; the Pi 5's link stays on. */
long long sim_measure_short_wait(void);
void sim_use_pi5_link(void);
long long sim_counter(const char *name);
long long sim_state(const char *name);
bool sim_shows(const struct picture *wanted);
bool sim_is_clear(void);

#endif
