"""Keeps a browser's translation away from the code and the letters inside our sentences."""

import re

from jinja2.ext import Extension


class UntranslatedCode(Extension):
    """Marks each plain <code> and <var> of a template. The lessons have hundreds."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return re.sub("<(code|var)>", r'<\1 translate="no">', source)
