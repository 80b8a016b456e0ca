import numpy as np
import pytest

from solvers.inputs.writing import lines_of

EDGES = [0, 2**32 - 1, *(10**power + step for power in range(10) for step in (-1, 0, 1))]


@pytest.mark.parametrize("extra", [7, -1, 2**32], ids=["legal", "negative", "too large"])
@pytest.mark.parametrize("first_width", [0, 3])
def test_long_inputs_are_written_as_python_writes_them(extra, first_width):
    random = np.random.RandomState(1)
    widths = np.append(first_width, random.randint(1, 6, 2000))
    numbers = random.randint(0, 2**32, widths.sum()) >> random.randint(0, 32, widths.sum())
    numbers[: len(EDGES) + 1] = [*EDGES, extra]
    rows = np.split(numbers, widths.cumsum()[:-1])
    assert lines_of(numbers, widths) == "".join(" ".join(map(str, row)) + "\n" for row in rows)
