/* SPDX-License-Identifier: GPL-2.0 */
/* Someone who runs parlcd tune, and answers its questions by looking at the simulated module. */
#ifndef PARLCD_TUNER_H
#define PARLCD_TUNER_H

#include <stdio.h>
#include <sys/types.h>

#include "rig.h"

struct tuner {
	const struct rig_lcd *lcd;
	pid_t pid;
	FILE *from, *to;
	unsigned int questions;
	char said[4096];	/* errors too */
};

/* @options are words for a shell. */
void tuner_start(struct tuner *tuner, const struct rig_lcd *lcd, const char *options);
/* Returns false if the command has ended instead. */
bool tuner_await_question(struct tuner *tuner);
bool tuner_sees_clean_card(const struct tuner *tuner);
/* Answers all that is still asked. Returns the exit status, or 128 plus the fatal signal. */
int tuner_finish(struct tuner *tuner);

#endif
