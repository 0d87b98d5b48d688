@needs of-overlay
@ --overlay '' --module overlay-loader/
@ --packages device-tree-compiler --add overlay.dts
