/* SPDX-License-Identifier: GPL-2.0 */
/* The fixture "module": each graphic module, plain, behind a Pi 5's link, and stretched. */
#ifndef PARLCD_MODULE_VARIANTS_H
#define PARLCD_MODULE_VARIANTS_H

#include "kselftest_harness.h"
#include "lib/display.h"

static struct display d;

FIXTURE(module) {};

FIXTURE_VARIANT(module) {
	const char *name;
	const char *link;
};

FIXTURE_VARIANT_ADD(module, pg24064lru) { "pg24064lru" };
FIXTURE_VARIANT_ADD(module, pg24064wru) { "pg24064wru" };
FIXTURE_VARIANT_ADD(module, pg12864lrs) { "pg12864lrs" };
FIXTURE_VARIANT_ADD(module, pg12864lru) { "pg12864lru" };
FIXTURE_VARIANT_ADD(module, pg24064lru_pi5) { "pg24064lru", "pi5" };
FIXTURE_VARIANT_ADD(module, pg24064wru_pi5) { "pg24064wru", "pi5" };
FIXTURE_VARIANT_ADD(module, pg12864lrs_pi5) { "pg12864lrs", "pi5" };
FIXTURE_VARIANT_ADD(module, pg12864lru_pi5) { "pg12864lru", "pi5" };
FIXTURE_VARIANT_ADD(module, pg24064lru_stretched) { "pg24064lru-slow" };
FIXTURE_VARIANT_ADD(module, pg24064wru_stretched) { "pg24064wru-slow" };
FIXTURE_VARIANT_ADD(module, pg12864lrs_stretched) { "pg12864lrs-slow" };
FIXTURE_VARIANT_ADD(module, pg12864lru_stretched) { "pg12864lru-slow" };
FIXTURE_VARIANT_ADD(module, st7920_pi5) { "st7920", "pi5" };
FIXTURE_VARIANT_ADD(module, st7920_4bit_stretched) { "st7920-4bit-slow" };
FIXTURE_VARIANT_ADD(module, sed1335_pi5) { "sed1335", "pi5" };
FIXTURE_VARIANT_ADD(module, sed1335_6800_stretched) { "sed1335-6800-slow" };

FIXTURE_SETUP(module)
{
	display_start(&d, variant->name, variant->link);
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, display_stop(&d));
}

#endif
