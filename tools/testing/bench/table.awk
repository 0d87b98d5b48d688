# SPDX-License-Identifier: GPL-2.0
# Reads the targets, then the programs' BENCH rows. Prints them as a Markdown table, grouped by
# controller, and the RATE rows as another. Fails if a target is missed or has no row.

function shown(value, format) {
	return value == "" ? "" : sprintf(format, value)
}

NR == FNR {
	if (!/^#/ && split($0, field, ";") == 4)
		for (i = split(field[1], names, " "); i; i--)
			limit[names[i] ";" field[2] ";" field[3]] = field[4]
	next
}

sub(/\r$/, "") >= 0 && split($0, field, "|") >= 8 && field[1] == "BENCH" {
	key = field[2] ";" field[3] ";"
	got[key "writes"] = field[4]
	got[key "bus"] = field[6]
	got[key "cpu"] = field[7]
	got[key "ratio"] = field[8] > 0 ? field[6] / field[8] : ""
	got[key "awake"] = field[6] > 0 ? 100 * field[7] / field[6] : ""
	got[key "core"] = field[9] > 0 ? 100 * field[7] / field[9] : ""

	if (!(field[2] in rows))
		order[++groups] = field[2]
	rows[field[2]] = rows[field[2]] sprintf(LAYOUT, field[2], field[3], field[4], field[5],
		shown(field[6], "%.0f"), shown(field[7], "%.0f"), shown(got[key "ratio"], "%.2f"),
		shown(got[key "core"], "%.2f"))
}

split($0, field, "|") == 4 && field[1] == "RATE" {
	got[field[2] ";" field[3] ";rate"] = field[4]
	got[field[2] ";" field[3] ";interval"] = field[4] > 0 ? 1000 / field[4] : ""
	rates = rates sprintf(RATE_LAYOUT, field[2], field[3], sprintf("%.1f", field[4]))
}

BEGIN {
	RATE_LAYOUT = "| %-8s | %-34s | %8s |\n"
	LAYOUT = "| %-8s | %-34s | %6s | %12s | %7s | %7s | %7s | %6s |\n"
}

END {
	printf LAYOUT, "", "Scene", "Writes", "Line changes", "Bus us", "CPU us", "x floor", "Core %"
	printf LAYOUT, "---", "---", "--:", "--:", "--:", "--:", "--:", "--:"
	for (i = 1; i <= groups; i++)
		printf "%s", rows[order[i]]

	printf "\n" RATE_LAYOUT, "", "What is counted", "A second"
	printf RATE_LAYOUT, "---", "---", "--:"
	print rates
	for (key in limit) {
		if (got[key] != "" && got[key] + 0 <= limit[key] + 0) {
			met++
			continue
		}
		printf "Missed: %s is %s; the limit is %s\n", key,
			got[key] == "" ? "not measured" : got[key], limit[key]
		missed++
	}
	printf "Simulated, in instruction-counted guest time: %d targets met, %d missed\n", met, missed
	exit missed > 0
}
