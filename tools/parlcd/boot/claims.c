// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "catalogue/signals.h"

int address_resource(enum parameter bus, long long address)
{
	if (address < 0 || address >= I2C_ADDRESSES)
		return UNWIRED;
	return HEADER_GPIOS + (bus - ON_I2C0) * I2C_ADDRESSES + address;
}

int setup_resource(const struct setup *setup)
{
	return setup->panel->expander ? address_resource(setup->bus, setup->value[ADDR]) : UNWIRED;
}

char *resource_name(unsigned int resource)
{
	if (resource < HEADER_GPIOS)
		return format("GPIO%u", resource);

	resource -= HEADER_GPIOS;
	return format("address %#x on %s", resource % I2C_ADDRESSES,
		      parameter_name(ON_I2C0 + resource / I2C_ADDRESSES));
}

void claim_add(struct claim **list, struct claim claim, long long resource)
{
	if (resource == UNWIRED)
		return;

	for (; *list; list = &(*list)->next)
		if ((*list)->resource == resource && !strcmp((*list)->user, claim.user))
			return;

	claim.next = NULL;
	claim.resource = resource;
	*list = memcpy(allocate(1, sizeof(claim)), &claim, sizeof(claim));
}

const struct claim *claim_on(const struct claim *claims, long long resource)
{
	while (claims && claims->resource != resource)
		claims = claims->next;
	return claims;
}

void claims_drop_display(struct claim **list, const struct setup *setup)
{
	while (*list) {
		if ((*list)->display && !strcmp((*list)->display, setup_node(setup)))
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

static void add_sentence(char ***sentences, const struct claim *claim, const char *ending)
{
	size_t count = 0;

	while ((*sentences)[count])
		count++;

	*sentences = resize(*sentences, count + 2, sizeof(**sentences));
	(*sentences)[count] = format("%s also takes %s%s", claim->user,
				     resource_name(claim->resource), ending);
	(*sentences)[count + 1] = NULL;
}

static const char *way_out(const struct claim *claims, const struct setup *setup,
			   enum parameter pin, unsigned long *offered)
{
	int other;

	if (signal_is_i2c(pin))
		return "move that, or put the backpack on another bus";

	other = offer_free_gpio(claims, setup, offered);
	return other == UNWIRED ? "no other pin is free" :
				  format("%s=%d is free", parameter_name(pin), other);
}

char **claims_against(const struct claim *claims, const struct setup *setup)
{
	char **sentences = allocate(1, sizeof(*sentences));
	const struct claim *claim;
	unsigned long offered = 0;

	for (claim = claims; (claim = claim_on(claim, setup_resource(setup))); claim = claim->next)
		add_sentence(&sentences, claim, "; the backpack's pads A0 to A2 give it another");

	for (int pin = 0; pin < PINS; pin++) {
		const char *ending = NULL;

		for (claim = claims; (claim = claim_on(claim, setup->value[pin]));
		     claim = claim->next) {
			if (claim->is_i2c && signal_is_i2c(pin))
				continue;

			ending = ending ?: format(" (%s); %s", parameter_name(pin),
						  way_out(claims, setup, pin, &offered));
			add_sentence(&sentences, claim, ending);
		}
	}
	return sentences;
}
