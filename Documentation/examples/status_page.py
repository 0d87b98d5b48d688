# SPDX-License-Identifier: GPL-2.0
"""What status-graphic.py and status-text.py show. Change facts() to show something else."""
import time
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path


def facts() -> list[list[str]]:
    """Gives the ways to write each fact, from the longest to the shortest."""
    clock = datetime.now().strftime("%H:%M:%S")
    load = float(Path("/proc/loadavg").read_text().split()[0])
    hours = int(float(Path("/proc/uptime").read_text().split()[0]) / 3600)
    memory = dict(line.split()[:2] for line in Path("/proc/meminfo").read_text().splitlines())
    used = 1 - int(memory["MemAvailable:"]) / int(memory["MemTotal:"])
    return [
        [clock, clock[-5:], clock[-2:], clock[-1:]],
        [f"Memory {used:.0%}", f"Mem {used:.0%}", f"{used:.0%}"],
        [f"Load {load:.2f}", f"{load:.1f}"],
        [f"Up {hours // 24}d {hours % 24}h", f"{hours}h"],
    ]


def pages(columns: int, rows: int) -> Iterator[list[str]]:
    """Yields the lines that fit on a screen of that size, at the start of each second."""
    while True:
        yield [next((way for way in ways if len(way) <= columns), "") for ways in facts()[:rows]]
        time.sleep(1 - time.time() % 1)
