"""Programs written against a release keep working. The files in tests/released never change."""

import json
from importlib import import_module

import pytest
from flask import url_for

from solvers.questions.base import Rivals, Suggestion
from tests.release import (
    API_MANUAL,
    RELEASED,
    explanation_digests,
    generator_digest,
    look_up,
    parameters,
    promised_names,
)


def recorded(kind):
    found = [json.loads(path.read_text()) for path in sorted(RELEASED.glob(f"{kind}-*.json"))]
    assert found
    return found


def accepts_the_same_calls(released, current):
    shared, added = current[: len(released)], current[len(released) :]
    kept = all(now in (then, f"{then}=") for then, now in zip(released, shared, strict=False))
    return len(shared) == len(released) and kept and all(name.endswith("=") for name in added)


def test_every_released_name_imports_and_takes_the_same_arguments():
    broken = []
    for modules in recorded("names"):
        for module, names in modules.items():
            import_module(module)
            for name, released in names.items():
                try:
                    thing = look_up(module, name)
                except AttributeError:
                    broken.append(f"{module}.{name} is gone")
                    continue
                if released is not None and not accepts_the_same_calls(released, parameters(thing)):
                    broken.append(f"{module}.{name} took {released}")
    assert broken == []


def test_every_released_named_tuple_unpacks_into_the_same_fields():
    """Six grew between the first two releases. They keep the fields of the second."""
    released = {}
    for name, fields in (entry for tuples in recorded("tuples") for entry in tuples.items()):
        kind = look_up(*name.split(":"))
        released[kind] = max(released.get(kind, []), fields, key=len)
    for kind, fields in released.items():
        made = kind(*fields)
        assert [*made] == [getattr(made, field) for field in fields] == fields, kind


def test_a_notice_is_left_and_collected_by_its_released_names(client):
    notices = import_module("webapp.notices")
    with client.application.test_request_context():
        notices.leave("key", notices.Notice(["a note"], {"seed": "2"}))
        assert notices.collect("key") == (["a note"], {"seed": "2"})


def test_a_subclass_may_override_a_method_under_its_old_name():
    class Mine(Rivals):
        summary = sentence = question = None

        def leads(self, most):
            return [*super().leads(most), Suggestion(7, "close")]

    assert Mine().candidates(total=1, most=3) == [7]


def test_an_endpoint_s_old_name_gives_the_same_link(client, task):
    with client.application.test_request_context():
        link = url_for("attempts.show", task=task, key="k", moves="t0", _anchor="player")
    assert link == f"/{task.name}/k/try?moves=t0#player"


def test_the_next_release_promises_the_names_that_the_manual_lists_and_no_others():
    manual = API_MANUAL.read_text("utf-8")
    promised = promised_names(manual)
    assert promised["solvers"]["solve"] == ["task", "text"]
    assert promised["solvers"]["Solution.explain"] == ["self", "start="]
    assert set(promised) == {"solvers", "solvers.train", "webapp.app"}
    assert "warm_up" in promised["solvers"]
    assert "warm_up" not in promised_names(manual.replace("`warm_up`", ""))["solvers"]


RELEASED_TASKS = sorted({name for release in recorded("explanations") for name in release})


@pytest.mark.parametrize("name", RELEASED_TASKS)
def test_a_generator_s_arguments_give_the_released_bytes(name):
    rows = [row for rows in recorded("generators") for row in rows if row[0] == name]
    assert [[*recipe, generator_digest(*recipe)] for *recipe, _ in rows] == rows


@pytest.mark.parametrize("name", RELEASED_TASKS)
def test_an_instance_keeps_its_released_explanation(name):
    released = [release[name] for release in recorded("explanations") if name in release]
    assert released == [explanation_digests(name)] * len(released)
