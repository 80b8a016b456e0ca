"""A sample as people copy it: in markup, under a heading, with its output below.

`sample` takes these steps:

1. `markup` takes the text out of HTML or a quoted string.
2. `above` and `ending` find where the instance begins and ends. They change none of its text.
3. `solvers.inputs.rows` reads those lines, exactly as it reads a clean file.
4. `skipped` checks that no row is left below, and says what is there; `below` finds the output.

If the lines are refused, `paste_errors` may know what went wrong in copying.
"""
