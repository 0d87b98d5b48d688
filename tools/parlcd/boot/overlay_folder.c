// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "boot/overlay_folder.h"

#define USUAL_KERNELS	"kernel{,7,7l,8,_2712}.img"

static const char **new_list(void)
{
	return allocate(1, sizeof(char *));
}

/* Appends @item, unless the list has it. */
static const char **with(const char **list, const char *item)
{
	size_t count = 0;

	for (; list[count]; count++)
		if (!strcmp(list[count], item))
			return list;

	list = resize(list, count + 2, sizeof(*list));
	list[count] = item;
	list[count + 1] = NULL;
	return list;
}

static const char **list_of(const char *item)
{
	return with(new_list(), item);
}

/* The last value that is set for every board, or else @values; then those under filters. */
static const char **possible(const struct config *config, const char *key, const char **values)
{
	for (const struct config_line *line = config->first; line; line = line->next) {
		const char *value = line->kind == LINE_OTHER ? after(line->value, key) : NULL;

		if (value)
			values = with(line->filter ? values : new_list(), value);
	}
	return values;
}

/* Whether the file that the setting names is under @prefix; or if it names none, a usual one. */
static bool holds(const struct config *config, const char *prefix, const char *key,
		  const char *usual)
{
	for (const char **name = possible(config, key, list_of("")); *name; name++) {
		char *start = format("%s/%s", config_folder(config), **name == '/' ? "" : prefix);

		if (**name ? !access(format("%s%s", start, *name), F_OK) :
			     !!find_path_from(start, usual))
			return true;
	}
	return false;
}

/* On a card that has no kernel to fall back on, the files under the prefix must be yet to come. */
static bool is_viable(const struct config *config, const char *prefix)
{
	return !holds(config, "", "kernel=", USUAL_KERNELS) ||
	       (holds(config, prefix, "kernel=", USUAL_KERNELS) &&
		holds(config, prefix, "device_tree=", "*.dtb"));
}

const char **overlay_prefixes(const struct config *config)
{
	const char **upstream = possible(config, "upstream_kernel=", list_of("0"));
	const char **subfolders = possible(config, "overlay_prefix=", list_of("overlays/"));
	const char **systems = new_list(), **prefixes = new_list(), *folder = config_folder(config);

	for (; *upstream; upstream++)
		systems = with(systems, strcmp(*upstream, "1") ? "" : "upstream/");

	for (systems = possible(config, "os_prefix=", systems); *systems; systems++) {
		for (const char **subfolder = subfolders; *subfolder; subfolder++) {
			const char *prefix = format("%s%s", *systems, *subfolder);

			if (**subfolder == '/' || !is_viable(config, *systems) ||
			    !exists(folder, format("%sREADME", prefix)))
				prefix = *subfolder;

			prefix += strspn(prefix, "/");
			if (!strstr(format("/%s", prefix), "/../"))
				prefixes = with(prefixes, format("%s/%s", folder, prefix));
		}
	}
	return prefixes;
}

char *overlay_missing(const struct config *config, const struct panel *panel)
{
	for (const char **prefix = overlay_prefixes(config); *prefix; prefix++) {
		char *path = format("%s" OVERLAY_PREFIX "%s.dtbo", *prefix, panel->name);
		const char *file = last_part(path);

		if (access(path, F_OK))
			return format("%s is not in %.*s, where the firmware looks: %s", file,
				      (int)(file - path - 1), path,
				      "sudo make install, or sudo dpkg-reconfigure parlcd-dkms");
	}
	return NULL;
}
