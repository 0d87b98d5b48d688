# SPDX-License-Identifier: GPL-2.0
# Usage: qt_slides.py 5|6
# Shows picture.ppm, then capitals in the default font, and ends. A line of input leads to each
# next step. The file "screen" gets the width in mm, and the dots an inch that fonts go by.
import sys
from importlib import import_module

core, gui, widgets = (import_module(f"PyQt{sys.argv[1]}.Qt{name}")
                      for name in ("Core", "Gui", "Widgets"))

application = widgets.QApplication([])
screen = application.primaryScreen()
with open("screen", "w") as file:
    print(round(screen.physicalSize().width()), round(screen.logicalDotsPerInch()), file=file)

label = widgets.QLabel()
label.setPixmap(gui.QPixmap("picture.ppm"))
label.showFullScreen()

steps = [lambda: label.setText("HELLO"), application.quit]
keys = core.QSocketNotifier(0, core.QSocketNotifier.Type.Read)
keys.activated.connect(lambda: (input(), steps.pop(0)()))
application.exec()
