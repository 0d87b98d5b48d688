# SPDX-License-Identifier: GPL-2.0
# Makes the rows of the command's table from the overlays, whose first comment describes the module.
# Usage: awk -f panels.awk dts-overlays/*-overlay.dts

function give_up(problem) {
	print file ": " problem >"/dev/stderr"
	failed = 1
	exit 1
}

function need(key, form) {
	if (fact[key] !~ "^" form "$")
		give_up("the first comment needs a line \"" key ":\" like those of the other modules")
	return fact[key]
}

function text(key) {
	return "\"" need(key, "[^\"\\\\]+") "\""
}

function millivolts(key) {
	return sprintf("%.0f", 1000 * need(key, "[0-9.]+ V"))
}

function print_row(    name, size, expander) {
	name = file
	gsub(/^(.*\/)?parlcd-|-overlay\.dts$/, "", name)
	split(need("Size", "[0-9]+x[0-9]+"), size, "x")
	expander = "NO_EXPANDER"
	if ("Expander" in fact) {
		expander = need("Expander", "[A-Z0-9]+")
		class = "HD44780"
	}
	printf "{\n\t\"%s\", %s, \"%s\", %s, { %d, %d }, %s,\n", name, text("Part"), compatible,
		class, size[1], size[2], expander

	# An overlay that is named after a controller is for any module, and has no more to say.
	if (index(toupper(name), class) != 1)
		printf "\t%s,\n\t%s, %s, %s, %s, %d,\n", text("Pins"), text("Supply"),
			millivolts("Least high input"), millivolts("VDD - VO"),
			millivolts("Backlight voltage"), need("Backlight current", "[0-9]+ mA")
	print "},"
}

{ sub(/\r$/, "") }

FNR == 1 {
	if (file)
		print_row()
	file = FILENAME
	split("", fact)
}

/^ \* [A-Z][^:]*: / {
	key = substr($0, 4, index($0, ":") - 4)
	fact[key] = substr($0, index($0, ":") + 1)
	gsub(/^ +| +$/, "", fact[key])
}

/^\t+parlcd: / {
	getline
	split($0, quoted, "\"")
	compatible = quoted[2]
}

/^\/include\// {
	class = toupper($2)
	gsub(/^"PARLCD-|\.DTSI"$/, "", class)
}

END {
	if (!failed)
		print_row()
}
