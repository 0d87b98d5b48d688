# Bare chips for the simulator's own tests. Provoking a breach by a hair needs counted time.
@ --clock icount:0
bare
slow expander
