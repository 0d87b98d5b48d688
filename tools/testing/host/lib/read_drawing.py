# SPDX-License-Identifier: GPL-2.0
"""Reads a wiring picture as its builder would, from the shapes alone.

Usage: read_drawing.py <PICTURE.svg
Prints "fault: WHAT" for whatever is hard to read, and "net COLOUR|END|END..|" for each set of
wires that touch. An end is "header 11 GPIO17", a chip's pin such as "U1 18", or "PART: LABEL".
"""
import itertools
import re
import sys
from collections import namedtuple
from xml.etree import ElementTree

from PIL import ImageFont

# One of the widest fonts that a browser may take for sans-serif.
FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans%s.ttf"
# In pixels. A wire that comes nearer to a label seems to bear it.
CLEARANCE = 6

Box = namedtuple("Box", "left top right bottom")
Label = namedtuple("Label", "box text is_bold")
Wire = namedtuple("Wire", "box colour")


def box_of(x0, y0, x1, y1):
    return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def gap(a, b):
    return max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom)


def holds(outer, inner):
    return (outer.left <= inner.left and inner.right <= outer.right and
            outer.top <= inner.top and inner.bottom <= outer.bottom)


def tips(wire):
    left, top, right, bottom = wire.box
    return Box(left, top, left, top), Box(right, bottom, right, bottom)


def read_label(element, x, y):
    is_bold = element.get("font-weight") == "bold"
    font = ImageFont.truetype(FONT % ("-Bold" * is_bold), int(element.get("font-size", 13)))
    anchor = {"middle": "ms", "end": "rs"}.get(element.get("text-anchor"), "ls")
    left, top, right, bottom = font.getbbox(element.text, anchor=anchor)
    return Label(Box(x + left, y + top, x + right, y + bottom), element.text, is_bold)


def read_wires(element, shift):
    x = y = 0
    for command, first, second in re.findall(r"([A-Za-z])(-?\d+) ?(-?\d+)?", element.get("d")):
        start = x, y
        x = x if command == "V" else int(first) + shift
        y = y if command == "H" else int(second or first)
        if command != "M":
            yield Wire(box_of(*start, x, y), element.get("stroke"))


class Picture:
    def __init__(self, root):
        self.page = Box(0, 0, int(root.get("width")), int(root.get("height")))
        self.labels, self.wires, self.boxes, self.dots = [], [], [], []
        self.read(root, 0)

    def read(self, group, shift):
        for element in group:
            kind = element.tag.split("}")[1]
            x = int(element.get("x", element.get("cx", 0))) + shift
            y = int(element.get("y", element.get("cy", 0)))
            if kind == "g":
                self.read(element, int(re.search(r"\d+", element.get("transform"))[0]))
            elif kind == "text":
                self.labels.append(read_label(element, x, y))
            elif kind == "circle":
                self.dots.append(Box(x, y, x, y))
            elif kind == "rect" and element.get("x"):
                width, height = int(element.get("width")), int(element.get("height"))
                self.boxes.append(Box(x, y, x + width, y + height))
            elif kind == "path" and element.get("stroke-width"):
                self.wires += read_wires(element, shift)

    def faults(self):
        for label in self.labels:
            if any(gap(label.box, wire.box) < CLEARANCE for wire in self.wires):
                yield f"a wire runs over '{label.text}'"
            if any(gap(box, label.box) < 0 and not holds(box, label.box)
                   for box in self.boxes) or not holds(self.page, label.box):
                yield f"'{label.text}' sticks out"
        for one, other in itertools.combinations(self.labels, 2):
            if gap(one.box, other.box) < 0:
                yield f"'{one.text}' runs into '{other.text}'"
        for wire, box in itertools.product(self.wires, self.boxes):
            if gap(wire.box, box) < 0:
                yield f"a wire runs through the box at {box}"
        for one, other in itertools.permutations(self.wires, 2):
            for tip in tips(one):
                if holds(other.box, tip) and tip not in tips(other) and tip not in self.dots:
                    yield f"wires join with no dot at {tip}"

    def are_joined(self, one, other):
        return (any(holds(other.box, tip) for tip in tips(one)) or
                any(holds(one.box, tip) for tip in tips(other)) or
                gap(one.box, other.box) <= 0 and
                any(holds(one.box, dot) and holds(other.box, dot) for dot in self.dots))

    def nets(self):
        nets = []
        for wire in self.wires:
            met = [net for net in nets if any(self.are_joined(wire, own) for own in net)]
            nets = [net for net in nets if net not in met] + [sum(met, [wire])]
        return nets

    def name_end(self, tip, box):
        inside = sorted(label for label in self.labels if holds(box, label.box))
        if tip in self.dots:
            title = next(label.text for label in inside if label.is_bold)
            row = next(label for label in inside if label.box.top <= tip.top <= label.box.bottom)
            return f"{title}: {row.text}"
        if len(inside) == 3:
            return f"{inside[1].text} {inside[0 if tip.left == box.left else 2].text}"
        number, name = sorted(inside, key=lambda label: not label.is_bold)
        return f"header {number.text} {name.text}"

    def ends(self, net):
        return sorted(self.name_end(tip, box) for wire in net for tip in tips(wire)
                      for box in self.boxes if holds(box, tip))


picture = Picture(ElementTree.parse(sys.stdin).getroot())
for fault in picture.faults():
    print("fault:", fault)
for net in picture.nets():
    print("net", "|".join([*{wire.colour for wire in net}, *picture.ends(net), ""]))
