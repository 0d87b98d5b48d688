/* SPDX-License-Identifier: GPL-2.0 */
/* Memory that never arrives, as from a dead network mount. */
#ifndef PARLCD_STALL_H
#define PARLCD_STALL_H

/* Returns a page that stalls until @faults is closed. The page before it is an ordinary one. */
char *stall_map(int *faults);
/* Returns once another thread is stuck on the page. */
void stall_await(int faults);

#endif
