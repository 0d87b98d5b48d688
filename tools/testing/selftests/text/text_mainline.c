// SPDX-License-Identifier: GPL-2.0
/*
 * The same bytes through the kernel's hd44780 and through ours must give the
 * same glass. That the kernel's driver breaches nothing also checks the model.
 */
#include "kselftest_harness.h"
#include "lib/text.h"

#define RANDOM_STEPS	40
#define MAX_STEPS	64
#define STEP_BYTES	256
/* charlcd's first backlight flash, which would end at a different step in each run. */
#define FLASH_MS	5000

struct sight {
	struct picture glass;
	char codes[TEXT_MAX_CELLS + 1];
	long long backlight;
};

static struct text t;
static char steps[MAX_STEPS][STEP_BYTES];
static unsigned int step_count;
static struct sight theirs[MAX_STEPS], ours;

/* With the places where charlcd's column and the controller's address part company. */
static const char *const fixed_steps[] = {
	"one\ntwo\nthree\nfour",
	"\f" LCD "C0123456789012345678901234567890123456789012345",
	"\b\bx",
	LCD "l" LCD "ly" LCD "r" LCD "r" LCD "r" LCD "rz",
	"\r\b\bq\t\tr",
	LCD "x50;" LCD "l" LCD "k\b",
	LCD "x30;" LCD "L" LCD "L" LCD "L" LCD "L" LCD "L" LCD "L" LCD "L" LCD "L",
	"\033[Hhome keeps the shift",
	"\033[2J" LCD "R" LCD "Rab\ncd",
	LCD "x5;" LCD "Iafter init",
	LCD "b" LCD "x0y4;wrapped",
	"\1\2\3" LCD "G11f001f;" LCD "G20z1fz1g0a;" LCD "G3111;" LCD "G9ff;",
	LCD "dhidden",
	LCD "D" LCD "+",
	"\fone line" LCD "n" LCD "R",
	LCD "F" LCD "-",
	LCD "f" LCD "N",
	"\033[0m" LCD "+" LCD "C" LCD "d is swallowed" LCD "B",
	LCD "x1" LCD "+;" LCD "G1" LCD "n;\033[\n" LCD "+",
};

static void add_random_action(char *step)
{
	static const char escapes[] = "CcBb+-lrlrLRLRkDDDd";
	char *end = step + strlen(step);

	switch (random_below(12)) {
	case 0 ... 3:
		for (unsigned int n = random_below(14); n; n--)
			*end++ = random_below(5) ? ' ' + random_below(224) : 1 + random_below(7);
		*end = '\0';
		break;
	case 4 ... 5:
		sprintf(end, "%c", "\n\n\r\b\b\t"[random_below(6)]);
		break;
	case 6 ... 8:
		sprintf(end, LCD "%c", escapes[random_below(sizeof(escapes) - 1)]);
		break;
	case 9:
		/* For a row that does not exist, the kernel's driver writes outside RAM. */
		sprintf(end, LCD "x%uy%u;", random_below(t.columns + 4), random_below(t.rows));
		break;
	case 10:
		sprintf(end, LCD "G%u%x%x;", random_below(9), random_below(1 << 30),
			random_below(1 << 30));
		break;
	default:
		sprintf(end, "%s", random_below(3) ? "\033[H" : random_below(4) ? "\f" : LCD "I");
	}
}

static void make_steps(unsigned int seed)
{
	step_count = seed ? RANDOM_STEPS : ARRAY_SIZE(fixed_steps);
	random_seed(seed + t.columns * t.rows);

	for (unsigned int i = 0; i < step_count; i++) {
		snprintf(steps[i], STEP_BYTES, "%s", seed ? "" : fixed_steps[i]);
		for (unsigned int n = seed ? 1 + random_below(8) : 0; n; n--)
			add_random_action(steps[i]);
	}
}

static void start(const char *name, const char *suffix)
{
	char full[32];

	snprintf(full, sizeof(full), "%s%s", name, suffix);
	text_open(&t, full, NULL);
	/* The kernel's driver allows less time from power-on than the datasheet asks. */
	sleep_ms(100);
	text_bind(&t);
	sleep_ms(FLASH_MS);
	/* Its light has gone out by now, where ours stays on. */
	text_print(&t, LCD "-");

	/* It also leaves the glyphs random. */
	random_seed(1);
	text_define_random_glyphs(&t);
}

static void take_step(unsigned int index, struct sight *sight)
{
	text_print(&t, "%s", steps[index]);
	rig_settle(t.lcd);
	rig_glass(t.lcd, &sight->glass);
	file_read(t.lcd->sim, "text", sight->codes, sizeof(sight->codes));
	sight->backlight = rig_state(t.lcd, "backlight");
}

static void compare(struct __test_metadata *_metadata, const char *name, unsigned int seed)
{
	start(name, "-mainline");
	make_steps(seed);
	for (unsigned int i = 0; i < step_count; i++)
		take_step(i, &theirs[i]);
	EXPECT_EQ(0, rig_breaches(t.lcd));
	text_stop(&t);

	start(name, "");
	for (unsigned int i = 0; i < step_count; i++) {
		take_step(i, &ours);
		EXPECT_EQ(theirs[i].backlight, ours.backlight);
		EXPECT_EQ(0, memcmp(theirs[i].codes, ours.codes, t.columns * t.rows));
		ASSERT_TRUE(picture_equal(&ours.glass, &theirs[i].glass)) {
			TH_LOG("seed %u, step %u", seed, i);
			picture_print_difference(&ours.glass, &theirs[i].glass);
		}
	}
	EXPECT_EQ(0, text_stop(&t));
}

FIXTURE(beside) {};

FIXTURE_VARIANT(beside) {
	const char *name;
};

FIXTURE_VARIANT_ADD(beside, 24x2) { "24x2" };
FIXTURE_VARIANT_ADD(beside, 16x1) { "16x1" };
FIXTURE_VARIANT_ADD(beside, 16x4_8bit) { "16x4" };
FIXTURE_VARIANT_ADD(beside, 20x4) { "20x4" };
FIXTURE_VARIANT_ADD(beside, 40x2_8bit) { "40x2" };

FIXTURE_SETUP(beside)
{
}

FIXTURE_TEARDOWN(beside)
{
}

TEST_F_TIMEOUT(beside, fixed_cases, 300)
{
	compare(_metadata, variant->name, 0);
}

TEST_F_TIMEOUT(beside, random_streams, 300)
{
	for (unsigned int seed = 1; seed <= 2; seed++)
		compare(_metadata, variant->name, seed);
}

TEST_HARNESS_MAIN
