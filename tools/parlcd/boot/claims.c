// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/claims.h"

void claim_add(struct claim **list, struct claim claim, long long gpio)
{
	if (gpio < 0 || gpio >= HEADER_GPIOS)
		return;

	for (; *list; list = &(*list)->next)
		if ((*list)->gpio == gpio && !strcmp((*list)->user, claim.user))
			return;

	claim.next = NULL;
	claim.gpio = gpio;
	*list = memcpy(allocate(1, sizeof(claim)), &claim, sizeof(claim));
}

const struct claim *claim_on(const struct claim *claims, long long gpio)
{
	while (claims && claims->gpio != gpio)
		claims = claims->next;
	return claims;
}

void claims_drop_display(struct claim **list, const char *node)
{
	while (*list) {
		if ((*list)->display && !strcmp((*list)->display, node))
			*list = (*list)->next;
		else
			list = &(*list)->next;
	}
}

/* Returns UNWIRED if there is none. @offered has a bit for each GPIO that is spoken for. */
static int offer_free_gpio(const struct claim *claims, const struct setup *setup,
			   unsigned long *offered)
{
	/* Plain pins, then those of I2S, SPI, I2C and the serial port. 0 and 1 are the HAT's. */
	static const unsigned char best_first[] = {
		12, 16, 17, 5, 6, 13, 22, 23, 24, 25, 26, 27, 4, 18, 19, 20, 21,
		7, 8, 9, 10, 11, 2, 3, 14, 15,
	};

	for (size_t i = 0; i < COUNT_OF(best_first); i++) {
		int gpio = best_first[i];

		if (!(*offered >> gpio & 1) && !claim_on(claims, gpio) &&
		    setup_pin_on(setup, gpio) == PINS) {
			*offered |= 1UL << gpio;
			return gpio;
		}
	}
	return UNWIRED;
}

char **claims_against(const struct claim *claims, const struct setup *setup)
{
	char **sentences = allocate(1, sizeof(*sentences));
	unsigned long offered = 0;
	size_t count = 0;

	for (int pin = 0; pin < PINS; pin++) {
		const struct claim *claim = claim_on(claims, setup->value[pin]);
		int other = claim ? offer_free_gpio(claims, setup, &offered) : UNWIRED;

		for (; claim; claim = claim_on(claim->next, claim->gpio)) {
			sentences = resize(sentences, count + 2, sizeof(*sentences));
			sentences[count++] = format("%s also takes GPIO%u (%s); %s", claim->user,
						    claim->gpio, parameter_name(pin),
						    other == UNWIRED ? "no other pin is free" :
						    format("%s=%d is free", parameter_name(pin),
							   other));
			sentences[count] = NULL;
		}
	}
	return sentences;
}
