// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fbdev.h"
#include "kms.h"

#define MAX_PROPERTIES	32

static int call(struct kms *kms, unsigned long request, void *argument)
{
	return ioctl(kms->fd, request, argument) ? -errno : 0;
}

static void find_objects(struct kms *kms)
{
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_get_plane_res planes = { (uintptr_t)&kms->plane, 1 };
	struct drm_mode_card_res card = {
		.crtc_id_ptr = (uintptr_t)&kms->crtc,
		.count_crtcs = 1,
		.connector_id_ptr = (uintptr_t)&kms->connector,
		.count_connectors = 1,
	};

	if (call(kms, DRM_IOCTL_SET_CLIENT_CAP, &atomic) ||
	    call(kms, DRM_IOCTL_MODE_GETRESOURCES, &card) ||
	    call(kms, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes))
		die("cannot list the KMS objects");
}

void kms_open(struct kms *kms, const struct rig_lcd *lcd)
{
	struct drm_mode_get_connector connector = {};
	char path[32];

	snprintf(path, sizeof(path), "/dev/dri/card%d", node_index(lcd, "drm", "card"));
	kms->fd = open(path, O_RDWR | O_CLOEXEC);
	if (kms->fd < 0)
		die("cannot open the DRM node of %s", lcd->device);

	find_objects(kms);
	connector.connector_id = kms->connector;
	/* Only a call with no room for modes has the connector probed. */
	if (call(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector))
		die("cannot probe the connector");

	connector = (struct drm_mode_get_connector){
		.connector_id = kms->connector,
		.count_modes = 1,
		.modes_ptr = (uintptr_t)&kms->mode,
	};
	if (call(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector) || connector.count_modes != 1)
		die("the connector does not have one mode");

	kms->width_mm = connector.mm_width;
	kms->height_mm = connector.mm_height;
}

void kms_close(struct kms *kms)
{
	if (kms->fd > 0)
		close(kms->fd);
	kms->fd = -1;
}

int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer, uint32_t format, uint32_t width,
		   uint32_t height, uint32_t pitch, uint32_t offset)
{
	struct drm_mode_create_dumb dumb = { 1, pitch * height + offset, 8 };
	struct drm_mode_fb_cmd2 fb = { .width = width, .height = height, .pixel_format = format };
	struct drm_mode_map_dumb map = {};
	int err;

	err = call(kms, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	fb.handles[0] = dumb.handle;
	fb.pitches[0] = pitch;
	fb.offsets[0] = offset;
	err = err ?: call(kms, DRM_IOCTL_MODE_MAP_DUMB, &map);
	err = err ?: call(kms, DRM_IOCTL_MODE_ADDFB2, &fb);
	if (err)
		return err;

	buffer->map = mmap64(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd,
			     map.offset);
	if (buffer->map == MAP_FAILED)
		return -errno;

	buffer->fb = fb.fb_id;
	buffer->pitch = pitch;
	buffer->pixels = (uint8_t *)buffer->map + offset;
	buffer->size = dumb.size;
	return 0;
}

void kms_unmap(struct kms_buffer *buffer)
{
	munmap(buffer->map, buffer->size);
}

int kms_set_crtc(struct kms *kms, const struct kms_buffer *buffer, uint32_t x, uint32_t y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&kms->connector,
		.count_connectors = 1,
		.crtc_id = kms->crtc,
		.fb_id = buffer->fb,
		.x = x,
		.y = y,
		.mode_valid = 1,
		.mode = kms->mode,
	};

	return call(kms, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

int kms_switch_off(struct kms *kms)
{
	struct drm_mode_crtc crtc = { .crtc_id = kms->crtc };

	return call(kms, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct drm_clip_rect *clips,
	      unsigned int count)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = buffer->fb,
		.num_clips = count,
		.clips_ptr = (uintptr_t)clips,
	};

	return call(kms, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

int kms_flip(struct kms *kms, const struct kms_buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = { kms->crtc, buffer->fb, DRM_MODE_PAGE_FLIP_EVENT };

	return call(kms, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
}

bool kms_wait_event(struct kms *kms, unsigned int ms)
{
	struct pollfd readable = { kms->fd, POLLIN };

	return poll(&readable, 1, ms) == 1 && (readable.revents & POLLIN) &&
	       read(kms->fd, &kms->event, sizeof(kms->event)) == sizeof(kms->event) &&
	       kms->event.base.type == DRM_EVENT_FLIP_COMPLETE;
}

int kms_wait_vblanks(struct kms *kms, unsigned int count, struct drm_wait_vblank_reply *reply)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, count } };
	int err = call(kms, DRM_IOCTL_WAIT_VBLANK, &wait);

	*reply = wait.reply;
	return err;
}

/* Returns 0, which no commit takes, if there is none or the device has gone. */
static uint32_t find_property(struct kms *kms, uint32_t object, const char *name)
{
	uint64_t values[MAX_PROPERTIES];
	uint32_t ids[MAX_PROPERTIES];
	struct drm_mode_obj_get_properties list = {
		(uintptr_t)ids, (uintptr_t)values, MAX_PROPERTIES, object, DRM_MODE_OBJECT_ANY
	};

	if (call(kms, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list))
		return 0;

	for (unsigned int i = 0; i < list.count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		if (!call(kms, DRM_IOCTL_MODE_GETPROPERTY, &property) &&
		    !strcmp(property.name, name))
			return ids[i];
	}

	return 0;
}

struct setting {
	uint32_t object;
	const char *property;
	uint64_t value;
};

/* @settings end with one that has no object. */
static int commit(struct kms *kms, uint32_t flags, const struct setting *settings)
{
	uint32_t objects[MAX_PROPERTIES], counts[MAX_PROPERTIES], properties[MAX_PROPERTIES];
	uint64_t values[MAX_PROPERTIES];
	struct drm_mode_atomic atomic = {
		.flags = kms->commit_flags | flags,
		.objs_ptr = (uintptr_t)objects,
		.count_props_ptr = (uintptr_t)counts,
		.props_ptr = (uintptr_t)properties,
		.prop_values_ptr = (uintptr_t)values,
	};

	for (unsigned int i = 0; settings[i].object; i++, atomic.count_objs++) {
		objects[i] = settings[i].object;
		counts[i] = 1;
		properties[i] = find_property(kms, objects[i], settings[i].property);
		values[i] = settings[i].value;
	}

	return call(kms, DRM_IOCTL_MODE_ATOMIC, &atomic);
}

int kms_set_active(struct kms *kms, bool active)
{
	struct setting settings[] = { { kms->crtc, "ACTIVE", active }, {} };

	return commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET, settings);
}

int kms_set_enabled(struct kms *kms, bool enabled)
{
	struct drm_mode_create_blob mode = { (uintptr_t)&kms->mode, sizeof(kms->mode) };
	int err = enabled ? call(kms, DRM_IOCTL_MODE_CREATEPROPBLOB, &mode) : 0;
	struct setting settings[] = {
		{ kms->crtc, "ACTIVE", enabled },
		{ kms->crtc, "MODE_ID", mode.blob_id },
		{ kms->connector, "CRTC_ID", enabled ? kms->crtc : 0 },
		{}
	};

	return err ?: commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET, settings);
}

int kms_commit(struct kms *kms, const struct kms_buffer *buffer, uint32_t src_x, uint32_t src_y,
	       const struct drm_mode_rect *clips, unsigned int count)
{
	struct drm_mode_create_blob damage = { (uintptr_t)clips, count * sizeof(*clips) };
	int err = count ? call(kms, DRM_IOCTL_MODE_CREATEPROPBLOB, &damage) : 0;
	struct setting settings[] = {
		{ kms->plane, "FB_ID", buffer->fb },
		{ kms->plane, "SRC_X", src_x },
		{ kms->plane, "SRC_Y", src_y },
		{ kms->plane, "FB_DAMAGE_CLIPS", damage.blob_id },
		{}
	};

	return err ?: commit(kms, 0, settings);
}

void kms_draw(const struct kms_buffer *buffer, const struct picture *picture)
{
	picture_to_pixels(picture, buffer->pixels, buffer->pitch);
}

void picture_flip_clip(struct picture *picture, const struct drm_clip_rect *clip)
{
	picture_flip(picture, clip->x1, clip->y1, clip->x2 - clip->x1, clip->y2 - clip->y1);
}

void kms_screen_buffer(struct kms *kms, struct kms_buffer *buffer)
{
	if (kms_add_buffer(kms, buffer, DRM_FORMAT_XRGB8888, kms->mode.hdisplay, kms->mode.vdisplay,
			   kms->mode.hdisplay * 4, 0))
		die("cannot make a dumb buffer");
}

void kms_show_random(struct kms *kms, struct kms_buffer *buffer, struct picture *picture)
{
	kms_screen_buffer(kms, buffer);
	picture_random(picture, kms->mode.hdisplay, kms->mode.vdisplay);
	kms_draw(buffer, picture);
	if (kms_set_crtc(kms, buffer, 0, 0))
		die("cannot set the mode");
}
