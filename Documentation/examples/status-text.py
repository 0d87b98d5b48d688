#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A status page on a text display of any size."""
import sys
from pathlib import Path

from status_page import pages


def attribute(name: str) -> int:
    for file in Path("/sys/bus").glob(f"*/drivers/parlcd-hd44780*/*/{name}"):
        return int(file.read_text())
    sys.exit("There is no text display. 'parlcd status' says why.")


columns, rows = attribute("columns"), attribute("rows")
try:
    with open("/dev/lcd", "wb", buffering=0) as lcd:
        for lines in pages(columns, rows):
            # Clearing does not flicker, because the driver sends only what differs.
            lcd.write(("\f" + "\n".join(lines)).encode("ascii", "replace"))
except OSError as error:
    sys.exit(f"Cannot write to the text display: {error}")
except KeyboardInterrupt:
    pass
