import random

import pytest

import solvers
from solvers import InputError
from solvers.editing.edits import Add, Delete, Drag, Reprice, Stroke, parse
from solvers.speed.arrays import ints
from tests.instances import BILLIONS, INVITATION, LANTERNS, SMALLEST, TRAIN, generated, tiny
from webapp.sharing import links

WISHES = [*range(-1, 14), 10**6, 10**9 - 1, 10**9, 10**9 + 1, 10**18 - 1, -(10**18) + 1]


def edited(name, text, *codes):
    task, (instance, _) = solvers.TASKS[name], solvers.read(name, text)
    for code in codes:
        instance, _, description = task.editor.apply(instance, parse(code))
    return task.format.write(instance), description


def any_edit(rng, editor, instance):
    kind = rng.choice(editor.kinds)
    row = rng.randrange(max(1, kind.count(instance)))
    number, wishes = row + editor.first, rng.choices(WISHES, k=4)
    handles = kind.handles(instance, row) if kind.count(instance) else {}
    return rng.choice(
        [
            Add(kind.noun, rng.choice([None, Stroke(*wishes)])),
            Delete(kind.noun, number),
            Reprice(kind.noun, number, wishes[0]),
            *(Drag(kind.noun, number, handle, *wishes[:2]) for handle in handles),
        ]
    )


def test_no_run_of_edits_leaves_an_instance_illegal_or_touches_the_one_before(task):
    rng, editor, applied = random.Random(task.name), task.editor, set()
    starts = [editor.blank, SMALLEST[task.name], *(example.text for example in task.examples)]
    for text in [*starts, *tiny(task.name, 40)]:
        instance, _ = solvers.read(task.name, text)
        for _ in range(40):
            edit, before = any_edit(rng, editor, instance), task.format.write(instance)
            try:
                after = editor.apply(instance, edit).instance
            except InputError:
                assert not isinstance(edit, Drag)
                continue
            assert task.format.write(instance) == before
            instance, _ = solvers.read(task.name, task.format.write(after))
            assert editor.fits(instance)
            applied.add(type(edit))
    assert applied == {Add, Delete, Drag, Reprice}


def test_a_handle_goes_to_every_place_in_its_range(task):
    editor = task.editor
    for text in tiny(task.name, 15):
        instance, _ = solvers.read(task.name, text)
        for kind in (kind for kind in editor.kinds if kind.count(instance)):
            for name, handle in kind.handles(instance, 0).items():
                for axis, drag in ((axis, drag) for axis, drag in enumerate(handle) if drag):
                    for wish in set(range(drag.low, min(drag.high, 15) + 1)) - {drag.barred}:
                        drag = Drag(kind.noun, editor.first, name, wish, wish)
                        after = editor.apply(instance, drag).instance
                        assert kind.handles(after, 0)[name][axis].at == wish


@pytest.mark.parametrize(
    ("name", "text", "code", "after", "description"),
    [
        ("train", TRAIN, "move train 0 ride 3 1", "20 30 40\n1 2 3 17 10\n", "Moved train 0"),
        ("train", TRAIN, "move train 0 arrival -5 0", "\n0 1 1 2 10\n", "Moved train 0"),
        ("train", TRAIN, "move meal 0 start 99 0", "\n19 19\n", "Moved meal 0"),
        ("train", TRAIN, "price train 2 43", "18 40 43\n", "Changed the fare of train 2 to 43"),
        ("train", TRAIN, "add train 9 2 4 0", "\n0 2 4 9 10\n16", "Added train 3"),
        ("train", TRAIN, "add planet", "20 30 30 40\n0 1 1 15 10\n1 3 ", "Added planet 2"),
        (
            "train",
            TRAIN,
            "delete planet 1",
            "2 1 1\n20 40\n0 1 18 40 40\n",
            "Deleted planet 1 and its 2 trains",
        ),
        (
            "lanterns",
            LANTERNS,
            "move peak 4 summit 0 4",
            "\n3 1 2 4 5 6 7\n",
            "Moved peak 4, which also moved 3 other peaks",
        ),
        ("lanterns", LANTERNS, "move lantern 1 light 5 9", "7\n5 1 5 7\n", "Moved lantern 1"),
        (
            "lanterns",
            LANTERNS,
            "delete peak 3",
            "6 8\n3 2 1 4 5 6\n3 1 2 3\n1 2 1 2\n3 4 1 6\n",
            "Deleted peak 3",
        ),
        (
            "invitation",
            INVITATION,
            "move host 1 star 9 0",
            "5 6 5\n",
            "Moved the star of dog C",
        ),
        ("invitation", INVITATION, "move group 1 cats 9 0", "\n2 4 4 6 20\n", "Moved group 1"),
        ("invitation", INVITATION, "add group 4 1 6 1", "\n3 5 4 6 25\n", "Added group 5"),
        ("invitation", INVITATION, "delete dog 4", "4 4 2 3 30\n4 4 4 6 10", "Deleted dog 4"),
    ],
)
def test_what_an_edit_does(name, text, code, after, description):
    written, said = edited(name, text, code)
    assert after in written
    assert said == description


@pytest.mark.parametrize(
    ("name", "text", "codes", "message"),
    [
        ("train", TRAIN, ["move train two"], '"move train two" is not an edit'),
        ("train", TRAIN, ["delete dog 1"], 'this task has no "dog"'),
        ("train", TRAIN, ["delete train 3"], "there is no train 3"),
        ("train", TRAIN, ["move meal 0 ride 1 1"], 'meal 0 has no "ride" to move'),
        ("train", TRAIN, ["price meal 0 5"], "a meal has no price"),
        ("train", TRAIN, ["price train 0 0"], "a fare must be from 1 to 1,000,000,000"),
        ("train", TRAIN, ["delete planet 0"] * 2, "an input needs at least 2 planets"),
        ("train", TRAIN, ["add meal"] * 12, "the chart can show at most 12 meals"),
        ("invitation", BILLIONS, ["add cat"], "the chart can show at most 1,000,000,000 cats"),
        ("invitation", INVITATION, ["add host"], "a host cannot be added"),
        ("invitation", INVITATION, ["delete host 1"], "an input needs at least 1 host"),
        (
            "lanterns",
            generated("lanterns", size="medium"),
            ["delete peak 1"],
            "you can edit the chart only up to 30 peaks and 30 lanterns",
        ),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_refusals(name, text, codes, message):
    with pytest.raises(InputError) as refusal:
        edited(name, text, *codes)
    assert refusal.value.message == message


def test_every_example_and_every_shape_of_the_default_size_can_be_edited(task):
    texts = [generated(task.name, shape.name) for shape in task.shapes]
    for text in texts + [example.text for example in task.examples]:
        assert task.editor.fits(solvers.read(task.name, text)[0])


def test_whatever_can_be_edited_on_the_chart_fits_in_a_link(task):
    most = {kind.noun: kind.most for kind in task.editor.kinds}
    header = {value.letter: 10**9 for value in task.format.header}
    header |= {section.length: most[section.noun] for section in task.format.sections}
    numbers = list(header.values())
    for section in task.format.sections:
        numbers += [value.highest(header) for value in section.values] * most[section.noun]
    assert not links.is_stored(links.make_key(task.name, ints(numbers)))
