// SPDX-License-Identifier: GPL-2.0
/* The ioctls of the kernel's drm_ioctl.c that reach a mode-setting driver or its objects. */
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "crowd.h"

#define KMS		(scene.display.kms)
#define BUFFER		(scene.display.buffer)
/* More than the ids of a device's objects and properties, so that one of them may be hit. */
#define MAX_OBJECT	48

static bool drm_call(const struct crowd_call *call, const void *argument)
{
	return crowd_ioctl(KMS.fd, call->request, argument, _IOC_SIZE(call->request));
}

static uint32_t some_commit_flags(void)
{
	return random_below(2) * DRM_MODE_ATOMIC_NONBLOCK |
	       random_below(2) * DRM_MODE_PAGE_FLIP_EVENT;
}

static bool card_client(const struct crowd_call *call)
{
	struct kms own = KMS;
	struct kms_buffer buffer;
	bool made;

	/* This one is the master if no other is. */
	own.fd = open(crowd_choose("/dev/dri/card0|/dev/dri/card1|/dev/dri/card2"), O_RDWR);
	made = !kms_add_buffer(&own, &buffer, DRM_FORMAT_XRGB8888, own.mode.hdisplay,
			       own.mode.vdisplay, own.mode.hdisplay * 4, 0);
	if (made) {
		if (!kms_set_crtc(&own, &buffer, 0, 0))
			kms_flip(&own, &buffer);
		kms_unmap(&buffer);
	}

	close(own.fd);
	return made;
}

static bool card_master(const struct crowd_call *call)
{
	return !scene.stays_master && !random_below(8) && !ioctl(KMS.fd, call->request, 0);
}

static bool card_query(const struct crowd_call *call)
{
	uint32_t query[64] = { crowd_number(MAX_OBJECT) };

	if (call->request == DRM_IOCTL_MODE_GETFB || call->request == DRM_IOCTL_MODE_GETFB2)
		query[0] = random_below(2) ? BUFFER.fb : query[0];
	else if (call->request == DRM_IOCTL_MODE_GETPLANE)
		query[0] = KMS.plane;
	return drm_call(call, query);
}

static bool card_get_crtc(const struct crowd_call *call)
{
	struct drm_mode_crtc crtc = { .crtc_id = KMS.crtc };

	return drm_call(call, &crtc);
}

static bool card_get_connector(const struct crowd_call *call)
{
	struct drm_mode_get_connector connector = {
		.connector_id = KMS.connector,
		.count_modes = random_below(2),
		.modes_ptr = (uintptr_t)crowd_memory(),
	};

	return drm_call(call, &connector);
}

static bool card_set_crtc(const struct crowd_call *call)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&KMS.connector,
		.count_connectors = 1,
		.crtc_id = KMS.crtc,
		.fb_id = BUFFER.fb,
		.x = crowd_number(4),
		.y = crowd_number(4),
		.mode_valid = 1,
		.mode = KMS.mode,
	};

	crtc.mode.clock *= 1 + random_below(2);
	if (!random_below(16))
		crtc = (struct drm_mode_crtc){ .crtc_id = KMS.crtc };
	return drm_call(call, &crtc);
}

static bool card_set_plane(const struct crowd_call *call)
{
	struct drm_mode_set_plane plane = {
		.plane_id = KMS.plane,
		.crtc_id = KMS.crtc,
		.fb_id = random_below(8) ? BUFFER.fb : 0,
		.crtc_w = KMS.mode.hdisplay,
		.crtc_h = KMS.mode.vdisplay,
		.src_x = crowd_number(4 << 16),
		.src_y = crowd_number(4 << 16),
		.src_w = KMS.mode.hdisplay << 16,
		.src_h = KMS.mode.vdisplay << 16,
	};

	return drm_call(call, &plane);
}

static bool card_flip(const struct crowd_call *call)
{
	struct drm_mode_crtc_page_flip flip = { KMS.crtc, BUFFER.fb, crowd_number(3) };

	return drm_call(call, &flip);
}

static bool card_dirty(const struct crowd_call *call)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = BUFFER.fb,
		.num_clips = random_below(3),
	};
	struct drm_clip_rect clips[2];

	for (size_t i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = (struct drm_clip_rect){
			crowd_number(32), crowd_number(16), crowd_number(160), crowd_number(48)
		};
	dirty.clips_ptr = dirty.num_clips ? (uintptr_t)clips : 0;
	memset(BUFFER.pixels + random_below(BUFFER.size - 64), random_below(256), 64);
	return drm_call(call, &dirty);
}

/* Any property of any object, with any value. */
static bool card_atomic(const struct crowd_call *call)
{
	uint32_t objects[] = { crowd_number(MAX_OBJECT), KMS.plane, KMS.crtc, KMS.connector };
	uint32_t count = 1, property = crowd_number(MAX_OBJECT);
	uint64_t value = crowd_number(MAX_OBJECT);
	struct drm_mode_atomic atomic = {
		.flags = DRM_MODE_ATOMIC_ALLOW_MODESET | some_commit_flags(),
		.count_objs = 1,
		.objs_ptr = (uintptr_t)&objects[random_below(ARRAY_SIZE(objects))],
		.count_props_ptr = (uintptr_t)&count,
		.props_ptr = (uintptr_t)&property,
		.prop_values_ptr = (uintptr_t)&value,
	};

	return drm_call(call, &atomic);
}

static bool card_atomic_damage(const struct crowd_call *call)
{
	struct drm_mode_rect clip = {
		crowd_number(32), crowd_number(16), crowd_number(160), crowd_number(48)
	};

	KMS.commit_flags = some_commit_flags();
	return !kms_commit(&KMS, &BUFFER, crowd_number(4 << 16), crowd_number(4 << 16), &clip, 1);
}

static bool card_atomic_active(const struct crowd_call *call)
{
	KMS.commit_flags = some_commit_flags();
	return !kms_set_active(&KMS, random_below(8));
}

/* The connector's first two properties are its EDID and its DPMS. */
static bool card_set_property(const struct crowd_call *call)
{
	struct drm_mode_obj_set_property set = {
		.value = random_below(8) ? DRM_MODE_DPMS_ON : crowd_number(4),
		.prop_id = random_below(2) ? 2 : crowd_number(MAX_OBJECT),
		.obj_id = KMS.connector,
		.obj_type = DRM_MODE_OBJECT_ANY,
	};

	return drm_call(call, &set);
}

/* A buffer's whole life: made, mapped, shared, shown, and removed while it shows. */
static bool card_framebuffer(const struct crowd_call *call)
{
	static const uint32_t formats[] = {
		DRM_FORMAT_XRGB8888, DRM_FORMAT_ABGR8888, DRM_FORMAT_RGB565, DRM_FORMAT_R1,
		DRM_FORMAT_NV12,
	};
	struct drm_mode_create_dumb dumb = { .width = 160, .height = 64, .bpp = 32 };
	struct drm_prime_handle prime = { .flags = DRM_RDWR, .fd = -1 };
	struct drm_mode_fb_cmd2 fb = {
		.width = KMS.mode.hdisplay + crowd_number(8),
		.height = KMS.mode.vdisplay + crowd_number(8),
		.pixel_format = formats[random_below(ARRAY_SIZE(formats))],
		.pitches = { random_below(4) ? 600 + random_below(8) : crowd_number(640) },
		.offsets = { crowd_number(64) },
	};
	bool shown = false;

	if (ioctl(KMS.fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return false;

	fb.handles[0] = dumb.handle;
	prime.handle = dumb.handle;
	if (!ioctl(KMS.fd, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime))
		ioctl(KMS.fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime);
	if (!ioctl(KMS.fd, DRM_IOCTL_MODE_ADDFB2, &fb)) {
		shown = !kms_set_crtc(&KMS, &(struct kms_buffer){ fb.fb_id }, random_below(3), 0);
		ioctl(KMS.fd, DRM_IOCTL_MODE_RMFB, &fb.fb_id);
	}

	ioctl(KMS.fd, DRM_IOCTL_MODE_DESTROY_DUMB, &dumb.handle);
	close(prime.fd);
	return shown;
}

static bool card_cursor(const struct crowd_call *call)
{
	struct drm_mode_cursor2 cursor = { 1 + random_below(3), KMS.crtc, 0, 0, 8, 8 };

	return drm_call(call, &cursor);
}

static bool card_gamma(const struct crowd_call *call)
{
	uintptr_t table = (uintptr_t)crowd_memory();
	struct drm_mode_crtc_lut lut = { KMS.crtc, crowd_number(257), table, table, table };

	return drm_call(call, &lut);
}

static bool card_wait_vblank(const struct crowd_call *call)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, random_below(3) } };

	wait.request.type |= random_below(2) * _DRM_VBLANK_EVENT;
	return drm_call(call, &wait);
}

static bool card_sequence(const struct crowd_call *call)
{
	struct drm_crtc_queue_sequence queue = {
		KMS.crtc, DRM_CRTC_SEQUENCE_RELATIVE, crowd_number(3)
	};

	return drm_call(call, &queue);
}

static bool card_read_events(const struct crowd_call *call)
{
	return read(KMS.fd, crowd_memory(), crowd_number(4096)) > 0;
}

static bool card_lease(const struct crowd_call *call)
{
	uint32_t objects[] = { KMS.connector, KMS.crtc, KMS.plane };
	struct drm_mode_create_lease lease = { (uintptr_t)objects, ARRAY_SIZE(objects) };
	struct kms lessee = KMS;

	/* If the master is dropped within this call, DRM makes a new one that nobody can drop. */
	if (!scene.stays_master || ioctl(KMS.fd, DRM_IOCTL_MODE_CREATE_LEASE, &lease))
		return false;

	lessee.fd = lease.fd;
	kms_flip(&lessee, &BUFFER);
	if (random_below(2))
		ioctl(KMS.fd, DRM_IOCTL_MODE_REVOKE_LEASE, &lease.lessee_id);
	close(lease.fd);
	return true;
}

const struct crowd_call crowd_drm_calls[] = {
	{ "a client that comes and goes", card_client },
	{ "a framebuffer that comes and goes", card_framebuffer },
	{ "an atomic commit of damage", card_atomic_damage },
	{ "an atomic commit of ACTIVE", card_atomic_active },
	{ "read of DRM's events", card_read_events },
	CROWD_IOCTL(DRM_IOCTL_SET_MASTER, card_master),
	CROWD_IOCTL(DRM_IOCTL_DROP_MASTER, card_master),
	CROWD_IOCTL(DRM_IOCTL_MODE_GETCRTC, card_get_crtc),
	CROWD_IOCTL(DRM_IOCTL_MODE_GETCONNECTOR, card_get_connector),
	CROWD_IOCTL(DRM_IOCTL_MODE_GETPLANE, card_query),
	CROWD_IOCTL(DRM_IOCTL_MODE_GETFB, card_query),
	CROWD_IOCTL(DRM_IOCTL_MODE_GETFB2, card_query),
	CROWD_IOCTL(DRM_IOCTL_MODE_SETCRTC, card_set_crtc),
	CROWD_IOCTL(DRM_IOCTL_MODE_SETPLANE, card_set_plane),
	CROWD_IOCTL(DRM_IOCTL_MODE_PAGE_FLIP, card_flip),
	CROWD_IOCTL(DRM_IOCTL_MODE_DIRTYFB, card_dirty),
	CROWD_IOCTL(DRM_IOCTL_MODE_OBJ_SETPROPERTY, card_set_property),
	CROWD_IOCTL(DRM_IOCTL_MODE_CREATE_LEASE, card_lease),
	CROWD_IOCTL(DRM_IOCTL_WAIT_VBLANK, card_wait_vblank),
	CROWD_IOCTL(DRM_IOCTL_CRTC_GET_SEQUENCE, card_sequence),
	CROWD_IOCTL(DRM_IOCTL_CRTC_QUEUE_SEQUENCE, card_sequence),
	CROWD_IOCTL(DRM_IOCTL_MODE_ATOMIC, card_atomic, .is_refused = true),
	CROWD_IOCTL(DRM_IOCTL_MODE_CURSOR2, card_cursor, .is_refused = true),
	CROWD_IOCTL(DRM_IOCTL_MODE_SETGAMMA, card_gamma, .is_refused = true),
	{ }
};
