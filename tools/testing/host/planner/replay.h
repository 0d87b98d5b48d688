/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that carries out plans, and knows nothing of how they were made. */
#ifndef PARLCD_HOST_REPLAY_H
#define PARLCD_HOST_REPLAY_H

#include <parlcd/layout.h>

struct replay {
	const struct parlcd_layout *layout;
	u8 ram[65536];
	unsigned int start[PARLCD_MAX_TILES];
	int address[PARLCD_MAX_TILES];
	int page[PARLCD_MAX_TILES];
	/* Of the last plan. */
	unsigned int writes;
	unsigned int pauses;
	const char *fault;
};

/* Makes RAM and the start random, and the addresses unusable until they are set. */
void replay_scramble(struct replay *panel);
void replay_run(struct replay *panel, const struct parlcd_step *steps, unsigned int count);
bool replay_dot(const struct replay *panel, unsigned int x, unsigned int y);

#endif
