"""How numbers are told from the words around them."""

import re

DASH = re.compile("[\u2010-\u2015\u2212\ufe63\uff0d]")
"""What pages and word processors print for a minus."""

POINTERS = (":", "\uff1a", "→", "->", "=>")
"""What stands between a label and its value."""

# An instance is found without these. They help where two columns or one line hold the output too.
_OUTPUT = re.compile(
    r"output|stdout|\.out\b|answer|return|expected|出力|输出|輸出|返回|출력|вывод|выход|вихід|изход|"
    r"salida|saída|sortie|ausgabe|uitvoer|wyjście|výstup|ieșire|izlaz|kimenet|çıktı|keluaran",  # noqa: RUF001
    re.IGNORECASE,
)
_ITEM = re.compile(r"[^\s,;|()\[\]{}]+")
_NUMBER = re.compile(r"[-+]?\d[\d._]*")


def names_output(text: str) -> bool:
    return _OUTPUT.search(text) is not None


def may_be_row(line: str) -> bool:
    """Whether it has two numbers or more, and either begins with two or has fewer words."""
    numeric = [_NUMBER.fullmatch(item) is not None for item in _ITEM.findall(line[:400])]
    return sum(numeric) > 1 and (all(numeric[:2]) or 2 * sum(numeric) > len(numeric))
