# SPDX-License-Identifier: GPL-2.0
# Reads one program's TAP, and prints "pass" or "fail: why" for each result. A skip, a broken
# plan or a bad exit status (the variable status) is a failure.

/^1\.\.[0-9]+/ {
	plans++
	planned = substr($1, 4) + 0
}

/^(not )?ok( |$)/ {
	results++
	if (/^ok/ && toupper($0) !~ /# *(SKIP|TODO|XFAIL)/) {
		print "pass"
	} else {
		failures++
		print "fail: " $0
	}
}

END {
	if (plans != 1 || !planned)
		print "fail: no single plan of one test or more (exit status " status ")"
	else if (results != planned)
		print "fail: " results + 0 " results of " planned " planned (exit status " status ")"
	else if (status != 0 && (!failures || status > 1))
		print "fail: exit status " status
}
