/* SPDX-License-Identifier: GPL-2.0 */
/* The running systemd, through its own commands. */
#ifndef PARLCD_SYSTEMD_H
#define PARLCD_SYSTEMD_H

#include <stdbool.h>

bool systemd_is_running(void);
/* Returns whether it succeeded. If not, systemctl has said why. @unit may be NULL. */
bool systemctl(const char *verb, const char *unit);
/* Returns a word such as running, exited, auto-restart or dead; or NULL if it cannot be asked. */
const char *systemd_state(const char *unit);
/* Whether it has a unit for this file in /dev, if need be after udev has looked at it again. */
bool systemd_finds_device(const char *path);

#endif
