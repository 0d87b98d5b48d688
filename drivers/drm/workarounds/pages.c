// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: deferred I/O makes /dev/fb* the owner of each page that is mapped, and never hands it
 * back to shmem. Freeing the buffer then loops for ever in shmem_undo_range().
 * Kernels: 6.11 to 6.14, from 150f431a0831 ("drm/fbdev: Add fbdev-shmem") until
 * 6cdef2ddce2b ("fb_defio: do not use deprecated page->mapping, index fields").
 * Test: framebuffers, mapped_only_for_reading.
 */

#include "../display.h"

#if PARLCD_KERNEL_SINCE(6, 11) && !PARLCD_KERNEL_SINCE(6, 15)
static void return_pages_and_vunmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(obj);
	unsigned long i;

	if (shmem->vmap_use_count == 1)
		for (i = 0; i < obj->size >> PAGE_SHIFT; i++)
			page_folio(shmem->pages[i])->mapping = obj->filp->f_mapping;

	drm_gem_shmem_object_vunmap(obj, map);
}

/* @funcs must last as long as the helper's buffer. */
void parlcd_guard_pages(struct drm_gem_object_funcs *funcs, struct drm_fb_helper *helper)
{
	struct drm_gem_object *obj = helper->buffer->gem;

	*funcs = *obj->funcs;
	funcs->vunmap = return_pages_and_vunmap;
	/* A commit may be using the object, and must see the table whole. */
	smp_store_release(&obj->funcs, funcs);
}
#else
void parlcd_guard_pages(struct drm_gem_object_funcs *funcs, struct drm_fb_helper *helper)
{
}
#endif
