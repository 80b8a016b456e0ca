"""Cuts plotly.js down to the kinds of chart that we draw, and lets a page start it bit by bit.

The bundle defines each module as `var name=W(...)`, a function that runs the module once. A module
comes after all that it needs. The bundle ends by starting the core, which holds scatter, and some
fifty more kinds of chart. Bar is the first of those, so all that follows it, three quarters of the
text, can go.
"""

import re

_NAME = r"[\w$]+"
_OPENING = "var Plotly=(()=>{"
_ENDING = re.compile(
    rf"=(?P<define>{_NAME})\([^;]{{,40}}=(?P<core>{_NAME})\(\);"
    rf"{_NAME}\.register\(\[(?P<bar>{_NAME})\(\)"
)


def lean(bundle: str) -> str:
    """A script that leaves `plotlyParts`: functions to call in order. The last sets `Plotly`.

    A bundle that is built in another way comes back as it is, and sets `Plotly` at once.
    """
    before, _, body = bundle.partition(_OPENING)
    if not (ending := _ENDING.search(body)):
        return bundle
    core, bar, define = ending.group("core", "bar", "define")
    kept = body[: body.index("});", body.index(f"var {bar}={define}(")) + len("});")]
    parts = re.findall(rf"var ({_NAME})={re.escape(define)}\(", kept)
    parts.append(f"()=>{{{core}().register([{bar}()]);window.Plotly={core}()}}")
    licences = re.findall(r"/\*.*?\*/", before + body[ending.end() :], re.DOTALL)
    # A browser compiles a function in brackets while it downloads, off the page's thread.
    script = f'(function(){{"use strict";{kept}window.plotlyParts=[{",".join(parts)}]}})();'
    return "\n".join([*licences, script])
