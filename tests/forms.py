"""Inputs as people bring them: forms that mean the same, and mistakes with what to say of them."""

import gzip

from tests.instances import INVITATION, LANTERNS, TRAIN

TRAIN_CALL = (
    "solve(3, 3, 1, {20, 30, 40}, {0, 1, 0}, {1, 2, 2},\n"
    "      {1, 20, 18}, {15, 30, 40}, {10, 5, 40}, {16}, {19});"
)
FULL_WIDTH = {ord(char): ord(char) + 0xFEE0 for char in "0123456789"} | {32: 0x3000}


def _padded_csv(text):
    return "".join(
        ",".join(f'"{x}"' for x in line.split()) + ",,\r\n" for line in text.splitlines()
    )


FORMS = {
    "clean": str.encode,
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "blank lines and tabs": lambda text: text.replace("\n", " \n\n ").replace(" ", " \t").encode(),
    "one line": lambda text: text.replace("\n", " ").encode(),
    "one number a line": lambda text: text.replace(" ", "\n").encode(),
    "leading zeros": lambda text: text.replace(" ", " " + "0" * 25).encode(),
    "web page": lambda text: text.replace(" ", "\xa0").replace("\n", "\u200b\n").encode(),
    "legacy no-break spaces": lambda text: text.replace(" ", "\xa0").encode("cp1252"),
    "full-width": lambda text: text.translate(FULL_WIDTH).encode(),
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 mark": lambda text: text.encode("utf-16"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "utf-16-be titled": lambda text: f"入力例 1\n{text}".encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "ctrl-z": lambda text: text.encode() + b"\x1a",
    "semicolons": lambda text: text.replace(" ", ";").encode(),
    "spreadsheet": lambda text: _padded_csv(text).encode("utf-8-sig"),
    "fence": lambda text: f"```text\n{text}```\n".encode(),
    "jury marker": lambda text: f"43abc9xyz\n{text}".encode(),
    "shift-jis title": lambda text: f"入力例 1\n{text}".encode("shift_jis"),
}

REFUSALS = [
    ("train", "", 1, "no line of numbers was found; the input should start with N M W"),
    ("train", "3 3", 1, "ends before W"),
    ("train", TRAIN.replace("3 3 1", "3 3"), 1, "has 2 numbers, but it needs 3 numbers: N M W"),
    ("train", TRAIN.replace("20 30 5", "20 30"), 4, "has 4 numbers, but train 1 needs 5"),
    ("train", TRAIN.replace("20 30 5", "20 30") + "40\n", 4, "has 4 numbers, but train 1 needs 5"),
    ("train", TRAIN.replace("20 30 5", "30 20 5"), 4, "leaves at A = 30 but arrives at B = 20"),
    ("train", TRAIN.replace("0 1 1", "1 1 1"), 3, "X must be different from Y"),
    ("train", TRAIN.replace("16 19", "19 16"), 6, "L must not be greater than R"),
    ("train", TRAIN.replace("15 10", f"15 {2**64 + 10}"), 3, f"C = {2**64 + 10} is too large"),
    ("train", TRAIN.replace("15 10", "15 " + "9" * 5000), 3, "9... is too large"),
    ("train", TRAIN.replace("15 10", "15 1_0"), 3, 'C is "1_0"; it must be a whole number'),
    ("train", TRAIN.replace("15 10", "15 1.5"), 3, 'C is "1.5"'),
    ("train", TRAIN.replace("15 10", "15 1,000"), 3, "has 6 numbers"),
    ("train", TRAIN.replace("15 10", "15 10 # cheap"), 3, 'one is "#"'),
    ("train", TRAIN.replace("16 19\n", ""), 5, "the input ends here, but meal 0 needs 2 numbers"),
    ("train", "Title\r\r" + TRAIN.replace("0 2 18", "0 3 18"), 7, "from 0 to 2, because N = 3"),
    ("train", "3 999999999999 1\n", 1, "M = 999999999999 is too large"),
    ("train", "100000 100000 100000\n", 1, "the input ends here"),
    ("train", TRAIN_CALL.replace("(3, 3", "(3, 10"), 1, "M is 10 but X has 3 values"),
    ("train", TRAIN_CALL.replace("{19}", "{15}"), 2, "L must not be greater than R"),
    ("train", TRAIN_CALL.replace(", {19}", ""), 1, "must look like solve(N, M, W, {T}"),
    ("train", TRAIN_CALL + "\n40", 3, '"40" is outside the lists'),
    ("invitation", INVITATION + "\n280\n", 8, '"280" comes after the last group'),
    ("invitation", INVITATION.replace("5 6 3", "5 6 6"), 1, "C = 6 is too large"),
    ("invitation", TRAIN_CALL, 1, "is a correct input for Train"),
    ("lanterns", LANTERNS.replace("4 2 3 1 5 6 7", "4231567"), 2, "1 number, but n = 7 needs 7"),
    ("lanterns", LANTERNS.replace("5 6 7", "5 5 7"), 2, "height 5 appears twice"),
    ("lanterns", INVITATION, 1, "is a correct input for Invitation"),
    ("lanterns", b"PK\x03\x04\x14\x00", None, "zip archive"),
    ("lanterns", gzip.compress(b"1", mtime=0), None, "gzip archive"),
    ("lanterns", bytes(range(256)), None, "binary file"),
    ("lanterns", "word\n" * 500, 1, "none of the first 100 lines starts with a number"),
]
