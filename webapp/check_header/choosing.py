"""Chooses a header's tests: the suite's, as far as they fit in links, and the task's large ones."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from solvers.speed.arrays import ints
from solvers.task import Mistake, Task
from solvers.testing.progressions import description_of, expand
from solvers.testing.recognising import Evidence
from solvers.testing.suite import Trial, suite_for
from solvers.verdicts.causes import mistaken_answers
from webapp.sharing import links

_MOST_MEDIUM, _MEDIUM_BYTES = 100, 60_000


class Test(NamedTuple):
    is_large: bool  # then its key holds a description, and not the instance
    size: tuple[int, int]  # how many numbers it has, and their sum
    subtasks: list[int]
    key: str
    answers: Sequence[int]
    mistaken: list[list[int] | None]  # each usual mistake's answers, where they are worked out


def tests_of(task: Task[Any]) -> list[Test]:
    """The smallest first, so that the first failure is the one to show."""
    trials = suite_for(task, largest="medium")
    small = _linked(task, [trial for trial in trials if trial.size != "medium"])
    medium = _sample(task, [trial for trial in trials if trial.size == "medium"])
    large = (_described(task, each) for each in task.large_tests())
    different = {test.key: test for tests in (small, medium, large) for test in tests}
    return sorted(different.values(), key=lambda test: (test.is_large, test.size))


def probes_of(task: Task[Any], mistake: Mistake, evidence: Evidence) -> Iterator[Test]:
    for probe in evidence.telling + evidence.quiet:
        if mistake in task.large_mistakes:
            test = _described(task, description_of(task.format, probe.instance))
        else:
            test = _test(task, probe.instance)
        yield test._replace(
            mistaken=[probe.mistaken if each is mistake else None for each in task.mistakes]
        )


def _linked(task: Task[Any], trials: list[Trial]) -> Iterator[Test]:
    for trial in trials:
        instance = trial.make()
        if not links.is_stored(links.make_key(task.name, task.format.numbers(instance))):
            yield _test(task, instance)


def _sample(task: Task[Any], trials: list[Trial]) -> Iterator[Test]:
    """As many as there is room for. Each pass takes every tenth, so all subtasks get some."""
    share = max(1, len(trials) // _MOST_MEDIUM)
    chosen, room = trials[::share], _MEDIUM_BYTES
    in_turn = [trial for first in range(10) for trial in chosen[first::10]]
    for test in _linked(task, in_turn):
        room -= len(test.key) + len(str(test.answers)) + len(str(test.mistaken))
        if room < 0:
            return
        yield test


def _test(task: Task[Any], instance: Any) -> Test:
    numbers, solution = task.format.numbers(instance), task.solve(instance)
    mistaken = [mistaken_answers(solution, mistake) for mistake in task.mistakes]
    size, key = (len(numbers), int(numbers.sum())), links.make_key(task.name, numbers)
    return Test(False, size, solution.subtasks, key, solution.answers, mistaken)


def _described(task: Task[Any], description: list[int]) -> Test:
    test = _test(task, expand(task.format, description))
    return test._replace(is_large=True, key=links.make_key(task.name, ints(description)))
