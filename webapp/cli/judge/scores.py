"""A program's record over many tests, subtask by subtask, and what is said of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from solvers import Solution
from solvers.task import Subtask, Task
from solvers.testing.suite import Coverage, Trial
from solvers.words import count, listing, numbered
from webapp.cli.judge.failures import ACCEPTED, Failure, failure_of, in_words
from webapp.cli.judge.sandbox import Limits, Run

_KINDS = {"shape": "random input", "corner": "special case"}  # of tests, in plain words


class Peak(NamedTuple):
    amount: float = 0.0
    origin: str = ""  # of the test that needed it


@dataclass
class Standing:
    subtask: Subtask
    tests: int = 0
    seconds: Peak = field(default_factory=Peak)
    megabytes: Peak = field(default_factory=Peak)
    verdict: str = ACCEPTED  # or the kind of its first failure

    @property
    def points(self) -> int:
        return self.subtask.points if self.verdict == ACCEPTED else 0


class Loss(NamedTuple):
    trial: Trial
    failure: Failure
    subtasks: list[int]  # those that had passed every test until this one


class Scorecard:
    """A test counts for every subtask that it fits, until that subtask has failed."""

    def __init__(self, task: Task[Any], limits: Limits) -> None:
        self.limits = limits  # the judge's
        self.standings = [Standing(subtask) for subtask in task.subtasks]
        self.losses: list[Loss] = []
        self.coverage = Coverage(task)

    @property
    def score(self) -> int:
        return sum(standing.points for standing in self.standings)

    @property
    def undecided(self) -> list[Standing]:
        return [standing for standing in self.standings if standing.verdict == ACCEPTED]

    def add(self, trial: Trial, solution: Solution, run: Run) -> Failure | None:
        failure, fitted = failure_of(solution, run), solution.subtasks
        self.coverage.add(trial, solution)
        at_stake = [each for each in self.undecided if each.subtask.number in fitted]
        for standing in at_stake:
            standing.tests += 1
            standing.seconds = max(standing.seconds, Peak(run.seconds, trial.origin))
            standing.megabytes = max(standing.megabytes, Peak(run.megabytes, trial.origin))
            standing.verdict = failure.kind if failure else ACCEPTED
        if failure:
            self.losses.append(Loss(trial, failure, [each.subtask.number for each in at_stake]))
        return failure

    def would_warn(self, solution: Solution, run: Run) -> bool:
        """Whether this run is the first of some subtask to pass one of the judge's limits."""
        return any(
            (
                run.seconds > self.limits.seconds >= standing.seconds.amount
                or run.megabytes > self.limits.megabytes >= standing.megabytes.amount
            )
            and standing.subtask.fits(solution.instance)
            for standing in self.undecided
        )

    def as_data(self) -> dict[str, Any]:
        subtasks = [
            {
                "number": standing.subtask.number,
                "points": standing.points,
                "verdict": standing.verdict,
                "seconds": round(standing.seconds.amount, 3),
                "megabytes": round(standing.megabytes.amount, 1),
            }
            for standing in self.standings
        ]
        return {"score": self.score, "subtasks": subtasks}

    def table(self) -> str:
        rows = [("Subtask", "Result", "Points", "Time", "Memory", "Tests", "Limits")]
        rows += [
            (
                str(standing.subtask.number),
                in_words(standing.verdict),
                f"{standing.points}/{standing.subtask.points}",
                f"{standing.seconds.amount:.2f} s",
                f"{standing.megabytes.amount:.0f} MB",
                f"{standing.tests:,}",
                standing.subtask.limits,
            )
            for standing in self.standings
        ]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        layout = "  ".join(
            f"{{:{side}{width}}}" for side, width in zip("<<>>>><", widths, strict=True)
        )
        return "\n".join(layout.format(*row).rstrip() for row in rows)

    def covered(self, only_subtask: int | None) -> str:
        """What the tests held, and the most that one of them cost."""
        coverage = self.coverage
        kinds = listing(count(n, _KINDS.get(kind, kind)) for kind, n in coverage.kinds.items())
        ranges = (
            f"{name} from {low:,} to {high:,}" for name, (low, high) in coverage.counts.items()
        )
        fitting = (
            f"{tests:,} in subtask {number}" for number, tests in sorted(coverage.subtasks.items())
        )
        seconds = max(standing.seconds for standing in self.standings)
        megabytes = max(standing.megabytes for standing in self.standings)
        rows = {
            "Tests": f"{kinds}; {coverage.impossible:,} with only -1 as the answer",
            "Subtasks": ", ".join(fitting),
            "Counts": "; ".join(ranges),
            "Time": f"{seconds.amount:.2f} s at most, of the judge's {self.limits.seconds:g} s",
            "Memory": f"{megabytes.amount:.0f} MB at most, of {self.limits.megabytes:.0f} MB",
        }
        if only_subtask is not None:  # its tests fit wider subtasks too, but do not cover them
            del rows["Subtasks"]
        return "\n".join(f"    {name:<10}{text}" for name, text in rows.items())

    def warnings(self) -> Iterator[str]:
        """Where a program that is right would still lose points."""
        seconds = [(standing, standing.seconds) for standing in self.standings]
        megabytes = [(standing, standing.megabytes) for standing in self.standings]
        yield from _warning("time", "{:.3g} s", self.limits.seconds, seconds)
        yield from _warning("memory", "{:.0f} MB", self.limits.megabytes, megabytes)


def _warning(
    noun: str, unit: str, limit: float, peaks: list[tuple[Standing, Peak]]
) -> Iterator[str]:
    if over := [standing.subtask.number for standing, peak in peaks if peak.amount > limit]:
        worst = max(peak for _, peak in peaks)
        yield (
            f"Warning: it is over the judge's {noun} limit of {unit.format(limit)} in "
            f"{subtasks_named(over)}.\nIt needed {unit.format(worst.amount)} on: {worst.origin}"
        )


def subtasks_named(numbers: list[int]) -> str:
    return numbered("subtask", numbers)
