import pytest

from webapp.cli.judge.reports import output_block

RIGHT = "".join(f"{number}\n" for number in range(1, 201))


def shown(text, other=RIGHT):
    return [line.strip() for line in output_block("Output", text, other).splitlines()[1:]]


def test_long_outputs_are_shown_around_their_first_difference():
    wrong = RIGHT.replace("\n99\n", "\n-1\n").replace("150", "0")
    assert shown(wrong)[:5] == [
        "...",
        "line  96: 96",
        "line  97: 97",
        "line  98: 98",
        "line  99: -1   <- the first difference",
    ]
    assert shown(RIGHT, wrong)[4:] == [
        "line  99: 99   <- the first difference",
        "line 100: 100",
        "line 101: 101",
        "line 102: 102",
        "...",
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (RIGHT.replace("\n", " ").replace("150", "-7"), " 149 -7 151 "),
        ("\ufeff" + RIGHT.replace("\n", "\r\n\r\n").replace("150", "-7"), "line 299: -7   <- the"),
        (RIGHT.partition("150")[0], "line 149: 149   <- it ends here"),
        (RIGHT + "done", "line 201: done   <- the first difference"),
    ],
    ids=["one line", "empty lines", "too short", "too long"],
)
def test_the_difference_is_found_in_any_layout(text, words):
    assert words in "\n".join(shown(text))


def test_short_outputs_are_shown_whole():
    assert (shown("1\n5\n"), shown("")) == (["1", "5"], ["(nothing)"])
