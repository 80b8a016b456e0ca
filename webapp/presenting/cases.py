"""From a link to its solved instance, by way of the cache and the store."""

from dataclasses import dataclass
from typing import Any

from flask import url_for
from werkzeug.exceptions import NotFound

from solvers import Solution
from solvers.inputs.limits import Bare, checked_instance
from solvers.story import Story
from solvers.task import Task
from webapp.services import services
from webapp.sharing import links


@dataclass(frozen=True)
class Case:
    key: str
    solution: Solution
    unshared: str | None = None  # why its key opens nothing, if the store did not take it

    @property
    def task(self) -> Task[Any]:
        return self.solution.task

    @property
    def is_stored(self) -> bool:
        return links.is_stored(self.key)

    def url(self, endpoint: str = "results.show", **query: Any) -> str:
        return url_for(endpoint, task=self.task, key=self.key, **query)

    def story(self, start: int) -> Story:
        slot = (self.task.name, self.key, start)
        story = services().cache.get(slot)
        if story is None:
            self.expect_heavy_work()
            story = self.solution.story(start)
            services().cache.put(slot, story)
        return story

    def expect_heavy_work(self) -> None:
        """Call before work that grows with the instance. One that fits in a link is light."""
        if self.is_stored:
            services().throttle.enter_heavy()


def open_case(task: Task[Any], key: str) -> Case:
    store, cache, throttle = services()
    numbers, digest = links.read_key(task.name, key)
    if digest is not None and cache.get((task.name, key)) is None:
        throttle.enter_heavy()  # whoever held the slot may have solved this very instance
    if (solution := cache.get((task.name, key))) is not None:
        return Case(key, solution)
    if digest is not None:
        numbers = store.load(task.name, digest)
    if numbers is None:
        raise NotFound(
            "This link names a large instance that is not stored here. "
            "Such links open only on the server that made them."
        )
    solution = task.solve(checked_instance(task.format, Bare(numbers)))
    cache.put((task.name, key), solution)
    return Case(key, solution)
