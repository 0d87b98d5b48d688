/* SPDX-License-Identifier: GPL-2.0 */
/* What main() hands the command line to. Each returns the exit status. */
#ifndef PARLCD_COMMANDS_H
#define PARLCD_COMMANDS_H

#include "commands/arguments.h"
#include "devices/display.h"

int run_boot(const struct arguments *args);
int run_check(const struct arguments *args);
int run_clear(const struct arguments *args);
int run_console(const struct arguments *args);
int run_disable(const struct arguments *args);
int run_enable(const struct arguments *args);
int run_pattern(const struct arguments *args);
int run_run(const struct arguments *args);
int run_screenshot(const struct arguments *args);
int run_show(const struct arguments *args);
int run_status(const struct arguments *args);
int run_text(const struct arguments *args);
int run_tune(const struct arguments *args);
int run_wiring(const struct arguments *args);

/* These draw nothing. They return the command's display, or exit as it would on bad input. */
const struct display *check_console(const struct arguments *args);
const struct display *check_run(const struct arguments *args);
const struct display *check_show(const struct arguments *args);
const struct display *check_text(const struct arguments *args);

#endif
