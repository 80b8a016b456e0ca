"""The numbers inside a solver that a student compares with their own debug output."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from solvers.errors import check_number
from solvers.speed.arrays import Ints

_ROWS_AT_ONCE = 20_000


class ValueColumn(NamedTuple):
    name: str
    meaning: str


class Values(ABC):
    """A table of whole numbers, with -1 for "cannot be done". Rows are made when they are read."""

    title: str
    note: str  # what a row is, and in which order the rows come
    columns: tuple[ValueColumn, ...]
    keys: int = 1  # how many of the first columns name a row

    @abstractmethod
    def __len__(self) -> int: ...

    @property
    @abstractmethod
    def nbytes(self) -> int: ...

    @abstractmethod
    def rows(self, begin: int, end: int) -> Ints:
        """As [row, column]. Like a slice, it stops at the table's end."""

    @abstractmethod
    def find(self, key: Sequence[int]) -> int:
        """Where the first row that begins with these numbers is. Raises InputError if none does."""

    def csv(self) -> Iterator[str]:
        """The whole table, a piece at a time."""
        yield ",".join(column.name for column in self.columns) + "\r\n"
        line = ",".join(["%d"] * len(self.columns)) + "\r\n"
        for begin in range(0, len(self), _ROWS_AT_ONCE):
            rows = self.rows(begin, begin + _ROWS_AT_ONCE)
            yield line * len(rows) % tuple(rows.ravel().tolist())


class Listed(Values):
    """One row for each of the instance's, with its number in the first column."""

    def __init__(self, title: str, note: str, columns: dict[ValueColumn, Ints]) -> None:
        self.title, self.note, self.columns = title, note, tuple(columns)
        self._cells = np.column_stack(list(columns.values()))

    def __len__(self) -> int:
        return len(self._cells)

    @property
    def nbytes(self) -> int:
        return self._cells.nbytes

    def rows(self, begin: int, end: int) -> Ints:
        return self._cells[begin:end]

    def find(self, key: Sequence[int]) -> int:
        numbers = self._cells[:, 0]
        first = int(numbers.min()) if len(self) else 0
        check_number(self.columns[0].name, key[0], range(first, first + len(self)))
        return int(np.argmax(numbers == key[0]))
