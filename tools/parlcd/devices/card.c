// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "devices/card.h"

bool card_query(const struct display *display, struct card *card)
{
	int fd = display->card ? open(display->card, O_RDWR | O_CLOEXEC) : -1;
	drmModeConnector *connector = NULL;
	drmModeRes *resources;

	if (fd < 0)
		return false;

	/* Whoever opens a device that has no master becomes it. */
	*card = (struct card) { .has_master = !drmIsMaster(fd) };

	resources = drmModeGetResources(fd);
	if (resources && resources->count_connectors)
		connector = drmModeGetConnectorCurrent(fd, resources->connectors[0]);
	if (connector)
		card->millimetres = (struct size) { connector->mmWidth, connector->mmHeight };

	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	close(fd);
	return true;
}
