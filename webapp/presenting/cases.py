"""From a link to its solved instance, by way of the cache and the store."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from flask import url_for
from werkzeug.exceptions import Gone, HTTPException, NotFound

from solvers import Solution
from solvers.inputs.limits import Bare, checked_instance
from solvers.questions.base import Rivals
from solvers.story import Story
from solvers.task import Task
from webapp.guards import logs, memory
from webapp.guards.clients import client_address
from webapp.services import services
from webapp.sharing import links
from webapp.sharing.cache import Sized
from webapp.sharing.store import StoreError

SizedT = TypeVar("SizedT", bound=Sized)

_LIGHT_BYTES = 256 * 1024  # a solution up to this size is light work to draw


@dataclass(frozen=True)
class Case:
    key: str
    solution: Solution
    unshared: str | None = None  # if it has no working link: the reason
    _derived: dict[Hashable, Any] = field(default_factory=dict, init=False, compare=False)

    @property
    def task(self) -> Task[Any]:
        return self.solution.task

    @property
    def is_stored(self) -> bool:
        return links.is_stored(self.key)

    def url(self, endpoint: str = "plan.show", **query: Any) -> str:
        return url_for(endpoint, task=self.task, key=self.key, **query)

    def story(self, start: int) -> Story:
        return self.derive(("story", start), lambda: self.solution.story(start))

    def rivals(self, start: int) -> Rivals:
        return self.derive(("rivals", start), lambda: self.solution.rivals(self.story(start)))

    def derive(self, name: Hashable, make: Callable[[], SizedT]) -> SizedT:
        """Calls `make` as heavy work, and caches the result under `name`.

        So `name` must hold everything that the result depends on, such as the start.
        """
        cache, entry = services().cache, (self.task.name, self.key)
        if name not in self._derived and cache.get_part(entry, name) is None:
            self.expect_heavy_work()  # this may wait, so the cache is asked again below
        if (derived := self._derived.get(name, cache.get_part(entry, name))) is None:
            derived = self._derived[name] = make()
            cache.put_part(entry, self.solution, name, derived)
        return derived

    def expect_heavy_work(self) -> None:
        """Call before work that grows with the instance. A stored one waits for a heavy slot."""
        if self.is_stored:
            services().throttle.enter_heavy(is_solved=True)


def open_case(task: Task[Any], key: str) -> Case:
    """Unless its instance is cached and light, a stored link waits here for a heavy slot."""
    store, cache, throttle = services()
    numbers, digest = links.read_key(task.name, key)
    if digest is not None:
        if not store.holds(task.name, digest):  # each time: a removed one may still be cached
            raise _absence(digest)
        size = _cached_bytes(task, key)
        if size is None or size > _LIGHT_BYTES:
            throttle.enter_heavy(is_solved=size is not None)
    if (solution := cache.get((task.name, key))) is not None:
        cache.make_way_for(solution)
        return Case(key, solution)
    if digest is not None and (numbers := store.load(task.name, digest)) is None:
        raise _absence(digest)
    assert numbers is not None
    solution = _solve(task, checked_instance(task.format, Bare(numbers)))
    cache.put((task.name, key), solution)
    memory.give_back_gaps_for(solution.nbytes)
    return Case(key, solution)


def unsaved_case(task: Task[Any], instance: Any, why: str = "it has not been saved") -> Case:
    """Solves a checked instance without storing it. A small one still has a working link."""
    key = links.make_key(task.name, task.format.numbers(instance))
    if not links.is_stored(key):
        return Case(key, _solve(task, instance))
    services().throttle.enter_heavy()
    return Case(key, _solve(task, instance), unshared=why)


def keep(task: Task[Any], instance: Any) -> str:
    """A checked instance's key. A large one is stored, which can raise StoreError."""
    try:
        return services().store.share(task.name, task.format.numbers(instance), client_address())
    except StoreError as error:
        logs.log.warning("%s got no link: %s", client_address(), str(error))
        raise


def _cached_bytes(task: Task[Any], key: str) -> int | None:
    """Only the size: a waiting request that held the solution would keep it in memory."""
    solution = services().cache.get((task.name, key))
    return None if solution is None else solution.nbytes


def _solve(task: Task[Any], instance: Any) -> Solution:
    solution = task.solve(instance)
    services().cache.make_way_for(solution)
    return solution


def _absence(digest: str) -> HTTPException:
    if services().store.has_removed(digest):
        return Gone("This input is gone: the owner of this server has removed it.")
    return NotFound(
        "This link names a large input that is not stored here. "
        "Such links open only on the server that made them."
    )
