/* SPDX-License-Identifier: GPL-2.0 */
/* Between the DRM core and the file that knows a graphic controller's commands. */
#ifndef PARLCD_CONTROLLER_H
#define PARLCD_CONTROLLER_H

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <parlcd/bus.h>
#include <parlcd/layout.h>

/*
 * The modules' datasheets give no such times. These are the longest that u8g2 and
 * openGLCD use around reset, with their 50 ms for a slow supply or RC network.
 */
#define PARLCD_POWER_ON_US		50000
#define PARLCD_RESET_PULSE_US		5000
#define PARLCD_RESET_RECOVERY_US	10000

/**
 * struct parlcd_module - a compatible's match data
 * @controller: its controller
 * @width: in dots; 0 if the device tree must say
 * @height: the same
 * @dot_pitch_um: from dot to dot; 0 if not known
 */
struct parlcd_module {
	const struct parlcd_controller *controller;
	u32 width;
	u32 height;
	u32 dot_pitch_um;
};

/**
 * struct parlcd_chips - the controller of one panel
 * @dev: its device
 * @module: its match data
 * @bus: its bus, from after &parlcd_controller.describe
 * @spec: its controller's, which &parlcd_controller.describe may change
 * @layout: filled in by &parlcd_controller.describe; at first one chip of linear RAM, in bytes
 * @clock_hz: for a controller whose scan is set in clocks
 * @duty: the rows in a scan, for a controller that must be told
 * @start: the start address last sent, for a controller that takes it in parts or with more
 * @starting: from power-on until the first picture shows; RAM may be random meanwhile
 */
struct parlcd_chips {
	struct device *dev;
	const struct parlcd_module *module;
	struct parlcd_bus *bus;
	struct parlcd_bus_spec spec;
	struct parlcd_layout layout;
	u32 clock_hz;
	u32 duty;
	u32 start;
	bool starting;
};

/**
 * struct parlcd_controller - a kind of graphic controller
 * @bus: what it needs from the bus
 * @restart_us: how long RAM must be left alone after @restart
 * @describe: reads the device tree into the layout, and logs what is wrong there
 * @resync: optional; gets the chip to take commands and RAM, whatever it was doing
 * @restart: optional, and before @resync; sets what switches the display off
 * @configure: optional; sets the registers that the other calls do not
 * @set_display: switches a chip's part of the display on or off
 * @run_step: carries out one step of a plan
 * @read: reads bytes from the address just set, by parlcd_bus_fetch() if the chip has a status
 *
 * @resync, @configure and switching on are repeated under a live picture, and
 * must not disturb it. The bus keeps any error.
 */
struct parlcd_controller {
	struct parlcd_bus_spec bus;
	u32 restart_us;
	int (*describe)(struct parlcd_chips *chips);
	void (*resync)(struct parlcd_chips *chips);
	void (*restart)(struct parlcd_chips *chips);
	void (*configure)(struct parlcd_chips *chips);
	void (*set_display)(struct parlcd_chips *chips, unsigned int chip, bool on);
	void (*run_step)(struct parlcd_chips *chips, const struct parlcd_step *step);
	void (*read)(struct parlcd_chips *chips, unsigned int chip, u8 *bytes, unsigned int count);
};

int parlcd_describe_size(struct parlcd_chips *chips, u32 max_width, u32 max_height);
int parlcd_describe_ram(struct parlcd_chips *chips, u32 usual_bytes);

int parlcd_drm_probe(struct platform_device *pdev);
void parlcd_drm_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops parlcd_drm_pm_ops;
extern const struct attribute_group *parlcd_drm_groups[];

/* Everything is a managed resource, so there is no remove. */
#define PARLCD_DRM_DRIVER(driver_name, matches) {			\
	.probe = parlcd_drm_probe,					\
	.shutdown = parlcd_drm_shutdown,				\
	.driver = {							\
		.name = driver_name,					\
		.of_match_table = matches,				\
		.dev_groups = parlcd_drm_groups,			\
		.pm = pm_sleep_ptr(&parlcd_drm_pm_ops),			\
	},								\
}

#endif
