import sys
import threading
from dataclasses import replace

import pytest

import solvers
from solvers import InputError
from solvers.inputs.limits import Bare, checked_instance
from solvers.tracing import watcher
from solvers.tracing.narrator import anchors
from solvers.tracing.regions import region
from tests.harness.site import ROOT
from tests.instances import SHAPES, SMALLEST, generated, tiny
from tests.tasks import FACTS

FOUR_PHONE_LINES = 185  # letters
PROGRAM = """\
def main(limit):
    total = 0
    while total != limit:
        total += add([1 for _ in range(2)])
    return total

def add(ones):
    return sum(ones)
"""


def traced(task, text):
    return task.textbook.trace(solvers.read(task.name, text)[0])


def letter_of(task, name):
    return next(value.letter for value in task.format.header if value.name == name)


def small_traces(name, count=150):
    texts = [generated(name, shape) for task, shape in SHAPES if task == name]
    return (traced(solvers.TASKS[name], text) for text in [*texts, *tiny(name, count)])


def run_watched(limit, before=None, after=None):
    names = {}
    exec(compile(PROGRAM, "program.py", "exec"), names)
    return watcher.watch(lambda: names["main"](limit), "program.py", before or {}, after or {})


def test_a_watch_stops_before_and_after_a_line_and_sees_the_callers_variables():
    log = []
    before = {4: lambda seen: log.append(seen.total), 8: lambda seen: log.append(seen.limit)}
    assert run_watched(4, before, {4: lambda seen: log.append(-seen.total)}) == 4
    assert log == [0, 4, -2, 2, 4, -4]


def test_an_endless_program_is_stopped_and_a_debugger_gets_its_place_back(monkeypatch):
    monkeypatch.setattr(watcher, "MAX_LINES", 1000)
    original, debugger = sys.gettrace(), lambda *_: None
    sys.settrace(debugger)
    try:
        with pytest.raises(watcher.RanAway):
            run_watched(3)
        assert sys.gettrace() is debugger
    finally:
        sys.settrace(original)


def test_another_thread_runs_the_same_file_unwatched():
    log, results = [], []

    def meanwhile(seen):
        other = threading.Thread(target=lambda: results.append(run_watched(6)))
        other.start()
        other.join()
        log.append(seen.total)

    run_watched(2, {4: meanwhile})
    assert (log, results) == ([0], [6])


REGIONS = """\
Task: a paragraph of a docstring,
which goes on.

for number in numbers:
    # Skip some: up to the next heading.
    if number < 0:
        continue
    # Add: up to a line that is indented less.
    total += number
print(total)
# Twice: one
# Twice: two
""".splitlines()


@pytest.mark.parametrize(
    ("name", "lines"), [("Task", [1, 2]), ("Skip some", [5, 6, 7]), ("Add", [8, 9])]
)
def test_a_region_runs_from_its_heading(name, lines):
    assert list(region(name, REGIONS)) == lines


@pytest.mark.parametrize("name", ["Twice", "Skip"])
def test_a_name_must_belong_to_one_region(name):
    with pytest.raises(LookupError):
        region(name, REGIONS)


def test_a_released_narrator_still_names_its_lines_by_their_text():
    from solvers.tracing.narrator import after
    from solvers.train.textbook import Meals

    class Narrator:
        def __init__(self, instance, start):
            pass

        @after("totals.append")
        def finishes(self, seen):
            yield f"{seen.totals[-1]}", None

    textbook = replace(solvers.TASKS["train"].textbook, narrator=Narrator)
    trace = textbook.trace(solvers.read("train", "2 1 0\n1 1\n0 1 1 2 7\n")[0])
    assert [event.sentence for event in trace.events] == ["7"]
    assert Meals([(2, 5)]).closed(k=1, after=0, until=3) == 6


def test_the_example_shows_every_kind_of_event_on_lines_of_the_program(task):
    trace = traced(task, task.textbook.example)
    narrator = task.textbook.narrator(trace.instance, 1)
    assert {event.kind for event in trace.events} == set(anchors(narrator))
    lines = task.textbook.source.splitlines()
    assert all(event.lines and lines[event.lines[0] - 1].strip() for event in trace.events)


def test_the_example_s_sentences_fit_the_player(task):
    sentences = [event.sentence for event in traced(task, task.textbook.example).events]
    assert [sentence for sentence in sentences if len(sentence) > FOUR_PHONE_LINES] == []


@pytest.mark.parametrize(
    ("name", "word", "meaning"),
    [
        ("lanterns", "(u, v)", "The picture shows state (2, 1)"),
        ("lanterns", "offer", "notes for later states"),
        ("invitation", "Prim", "like Dijkstra's"),
        ("invitation", "component", "the edges kept so far connect"),
        ("invitation", "chain", "All its edges weigh the same"),
        ("train", "later arrival", "an earlier one buys too"),
        ("train", "overtake", "saving 23 takes 3 meals. The third closes at time 17"),
    ],
)
def test_a_word_is_explained_where_it_first_comes(name, word, meaning):
    task = solvers.TASKS[name]
    sentences = (event.sentence for event in traced(task, task.textbook.example).events)
    assert meaning in next(sentence for sentence in sentences if word in sentence)


def test_a_trace_ends_on_the_answer_even_if_that_is_minus_one(task):
    failures = 0
    for text in [SMALLEST[task.name], *tiny(task.name, 150)]:
        trace, solution = traced(task, text), solvers.solve(task.name, text)
        answer = solution.answers[0]
        assert trace.output == solution.output
        assert trace.events[-1].kind == "answer"
        assert trace.events[-1].sentence.endswith(f" {answer:,}.")
        failures += answer == -1
    assert failures > 5


def test_the_limit_lies_above_the_default_size_and_bounds_the_trace(task, monkeypatch):
    monkeypatch.setattr(watcher, "MAX_LINES", watcher.MAX_LINES // 10)
    limits = {letter_of(task, name): most for name, most in task.textbook.limits.items()}
    for parameter in task.parameters:
        assert parameter.by_size[1] < limits.get(parameter.name, 10**10)
    for shape in task.shapes:
        trace = traced(task, generated(task.name, shape.name, **limits))
        assert len(trace.events) < 1500
        assert trace.nbytes < 8_000_000
    for name, most in task.textbook.limits.items():
        with pytest.raises(InputError, match=f"this input has {most + 1} {name}$"):
            traced(task, generated(task.name, **limits | {letter_of(task, name): most + 1}))


def test_a_train_s_cost_adds_up_from_the_cheapest_arrival_of_all():
    for trace in small_traces("train"):
        instance, arrivals = trace.instance, [(0, 0, 0)]
        for scene in (event.scene for event in trace.events if event.kind == "boards"):
            train, price = scene.train, instance.meal_price[scene.planet]
            least = min(
                paid + price * ((instance.opens > time) & (instance.closes < scene.now)).sum()
                for planet, time, paid in arrivals
                if planet == scene.planet and time <= scene.now
            )
            assert scene.queue[0].paid + price * len(scene.meals) == least
            assert scene.amount == least + instance.fare[train]
            arrivals.append((instance.target[train], instance.arrival[train], scene.amount))


def test_the_edges_told_one_by_one_are_those_that_each_group_adds():
    for trace in small_traces("invitation"):
        told = 0
        for kind, _, _, scene in trace.events:
            if kind == "adds":
                assert scene.edges == told
            told = 0 if kind == "adds" else told + scene.edges


def test_each_cell_is_a_price_plus_the_cell_that_the_purchase_leads_to():
    for trace in small_traces("lanterns"):
        f = {}
        for scene in (event.scene for event in trace.events if event.scene.value is not None):
            f[scene.cell] = scene.value
            for offer in scene.offers:
                assert offer.cost == trace.instance.price[offer.lantern - 1] + f[offer.leads_to]
            if scene.chosen:
                assert scene.value == scene.chosen.cost


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_a_miniature_can_be_traced_and_fails_only_if_the_instance_does(name, shape):
    task = solvers.TASKS[name]
    texts = [generated(name, shape, "medium", seed) for seed in range(3)]
    for name_over, most in task.textbook.limits.items():
        texts.append(generated(name, shape, "tiny", **{letter_of(task, name_over): most + 1}))
    for text in texts:
        solution = solvers.solve(name, text)
        made = task.textbook.miniature(solution.instance, solution.story())
        small = checked_instance(task.format, Bare(task.format.numbers(made)))
        answer = task.textbook.trace(small).output.split()[0]
        assert (answer == "-1") == (solution.story().answer == -1)


def test_the_manual_states_the_limits(task):
    assert f"| {task.textbook.reach} |" in (ROOT / "docs/site.md").read_text()


def test_the_values_watched_are_those_of_the_table_of_debug_values(task):
    for trace in small_traces(task.name, 60):
        values = task.solve(trace.instance).values()
        names, rows = [c.name for c in values.columns], values.rows(0, len(values)).tolist()
        name, watched = FACTS[task.name].watched_values
        table = {tuple(row[: values.keys]): row[names.index(name)] for row in rows}
        assert table == dict(filter(None, (watched(e.kind, e.scene) for e in trace.events)))
