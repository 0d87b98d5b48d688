// SPDX-License-Identifier: GPL-2.0
#include "display.h"
#include "overlay.h"
#include "painter.h"

#define CHIP	"/sys/kernel/debug/parlcd-sim/gpio"
#define DEVICE	"parlcd-ks0108@14"

static const struct rig_lcd lcd = { DEVICE, "/sys/bus/platform/devices/" DEVICE, CHIP "/lcd0" };

void overlay_prepare(void)
{
	must_run("dtc -q -O dtb -o /tmp/graphic.dtbo /overlay.dts");
	must_run("modprobe -a parlcd-sim parlcd-ks0108");
	file_write(CHIP, "attach",
		   "model=ks0108 width=128 height=32 rs=20 e=21 data=22,23,24,25,6,13,19,26 cs=16,17");
}

void overlay_cycle(bool under_clients)
{
	static struct picture picture;
	struct kms_buffer buffer;
	struct painters painters;
	struct kms kms;

	must_run("modprobe overlay-loader file=/tmp/graphic.dtbo");
	kms_open(&kms, &lcd);
	kms_show_random(&kms, &buffer, &picture);
	require(rig_shows_within(&lcd, &picture, 20000), "the overlay's display shows a picture");
	kms_unmap(&buffer);
	kms_close(&kms);

	if (under_clients)
		painters_start(&painters, &lcd);
	must_run("rmmod overlay-loader");
	require(rig_is_at_rest(&lcd), "the panel is off");
	require(!under_clients || painters_stop(&painters), "the clients outlive the overlay");
	require(!rig_breaches(&lcd), "there is no breach");
}
