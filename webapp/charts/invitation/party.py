"""The layer of Plan and Try it: who is invited, through which group, and how happy each is."""

import numpy as np

from solvers.invitation.pieces import CLOSED
from solvers.invitation.play import move_for
from solvers.invitation.rivals import OpenGroups
from solvers.invitation.story import Party
from solvers.speed.arrays import Ints, least
from solvers.words import capital, ordinal
from webapp.charts import palette
from webapp.charts.asking import question_links
from webapp.charts.figure import (
    NO_STEP,
    ChartSubject,
    Figure,
    Style,
    Window,
    lines_mark,
    mark,
    spread,
)
from webapp.charts.invitation.groups import (
    MAX_ANIMALS,
    MAX_GROUPS,
    Layout,
    Picture,
    describe,
    each_place,
)
from webapp.charts.marks import Marks, dots, lettering, stroke, strokes
from webapp.charts.overview import note
from webapp.charts.scales import short
from webapp.charts.screen import LINE

_GROUPS_OF_MANY = 10  # that are drawn, if there is no room for all
_MAX_STRETCHES = 300


def draw(subject: ChartSubject[Party], window: Window | None) -> Figure:
    story, link, layout = subject.story, subject.move_link, layout_of(subject)
    picture = Picture(layout, window, captions=2 if story.without else 1)
    if len(layout.groups) < story.instance.groups:
        most = f"the {len(layout.groups)} that invite the most animals are drawn"
        note(picture.figure, f"of the {story.instance.groups:,} groups, {most}")
    moves = None
    if link and layout.one_by_one:
        moves = [link(move_for(story.instance, p).code) for p in range(story.instance.animals)]
    lay_over(subject, picture, moves)
    if layout.one_by_one:
        _turns(story, picture)
        _happiness(subject, picture)
    return picture.figure


def layout_of(subject: ChartSubject[Party]) -> Layout:
    story = subject.story
    return Layout(
        story.instance, subject.screen, groups_drawn(story), scrolls=bool(subject.move_link)
    )


def groups_drawn(story: Party) -> Ints:
    """Every group, or those that invite the most and any that the party does without."""
    instance = story.instance
    if instance.groups <= MAX_GROUPS:
        return np.arange(instance.groups)
    guests = np.bincount(story.runs.group, story.runs.size, instance.groups).astype(np.int64)
    if story.without:
        guests[story.without - 1] = instance.animals
    most = MAX_GROUPS if instance.animals <= MAX_ANIMALS else _GROUPS_OF_MANY
    return np.sort(least(-guests, most))


def lay_over(
    subject: ChartSubject[Party], picture: Picture, moves: list[str] | None = None
) -> None:
    """The part that Edit shows too. `moves` has the link behind each animal."""
    story, figure, layout = subject.story, picture.figure, picture.layout
    glow = stroke(palette.HIGHLIGHT, picture.thickness + 12)
    figure.cursor("inviter", legend="this step", **glow)
    figure.cursor("guests", yaxis="y2", **stroke(palette.HIGHLIGHT, layout.size * layout.tiers + 8))
    opened = np.array([_step_of(story, place) for place in story.runs.opener[layout.groups]])
    links = question_links(subject, layout.groups + 1)
    picture.draw_groups(links, until=opened - 1)
    _groups(story, picture, opened, links)
    places = range(story.instance.animals if layout.one_by_one else 0)
    end = len(story) - 1 if story.failed else len(story)  # a -1 colours the rest at its last step
    leaves = np.minimum([_step_of(story, place) for place in places], end)
    picture.draw_animals("waiting", links=moves, until=leaves - 1)
    picture.draw_first_dog()
    _animals(story, picture)


def step_marks(story: Party, layout: Layout, run: int) -> Marks:
    """The animals that join at a step, and their places in the row of their group."""
    first = story.runs.place[run : run + 1]
    last, row = first + story.runs.size[run] - 1, layout.row[story.runs.group[run]]
    bar, y = lines_mark(layout.bars(first, last, row)), layout.size * (layout.tiers - 1) / 2
    return {"guests": bar | {"y": [y, y, None]}} | ({"inviter": bar} if row else {})


def offers(story: Party, open_groups: OpenGroups, layout: Layout, step: int) -> Marks:
    """How happy each waiting animal was just before a step, and who lost a tie."""
    instance = story.instance
    if not layout.one_by_one:
        return {}
    is_open = (open_groups.first_step <= step) & (step <= open_groups.last_step)
    first, last = (ends[np.tile(is_open, 2), None] for ends in instance.ranges())
    everyone, levels = np.arange(instance.animals), np.tile(instance.level[is_open], 2)[:, None]
    offer = (levels * ((first <= everyone) & (everyone <= last))).max(axis=0, initial=0)
    invited = each_place(story.runs.place[:step], story.runs.size[:step])
    offer[instance.host - 1] = offer[invited] = 0
    marks, places = {}, np.flatnonzero(offer)
    if len(places) and layout.fits(layout.levels):
        words = [short(level) for level in offer[places].tolist()]
        marks["offers"] = mark(layout.x(places), layout.caption_y(places)) | {"text": words}
    if (offered := open_groups.at(step, most=1)) and offered.tied_with is not None:
        tied = np.array([offered.tied_with])
        marks["tied"] = mark(layout.x(tied), layout.y(tied))
    return marks


def fate(story: Party, place: int) -> str:
    if place == story.instance.host - 1:
        return "first dog"
    if (run := story.run_holding(place)) is None:
        return "never invited" if story.finished else "waiting"
    first, _, level, group = story.runs.at(run)
    turn = story.turns[run] + 1 + place - first
    return f"invited at turn {turn}, with happiness {level:,} from group {group + 1}"


def _groups(story: Party, picture: Picture, opened: Ints, links: list[str]) -> None:
    figure, layout, runs = picture.figure, picture.layout, story.runs
    groups, thickness = layout.groups, picture.thickness
    style = stroke(palette.BLUE_WASH, thickness) | {"legend": "open group"}
    hover = 2 * [describe(story.instance, group) for group in groups]
    strokes(
        figure, "open", layout.ranges(groups), hover, np.tile(opened, 2), links=2 * links, **style
    )
    if story.without:
        style = stroke(palette.RED, 3, "dash") | {"legend": f"without group {story.without}"}
        figure.segments("banned", layout.ranges(np.array([story.without - 1])), **style)

    drawn = _some(picture, np.flatnonzero(layout.row[runs.group]), runs.place, runs.size)
    first, size, row = runs.place[drawn], runs.size[drawn], layout.row[runs.group[drawn]]
    style = stroke(palette.BLUE, thickness) | {"legend": "invited by this group"}
    figure.segments("invites", layout.bars(first, first + size - 1, row), steps=drawn + 1, **style)


def _turns(story: Party, picture: Picture) -> None:
    """Each guest's turn, under it in the row of its group, if there is room."""
    layout, runs = picture.layout, story.runs
    if layout.tiers > 1 or picture.thickness < LINE - 2:
        return
    drawn = np.flatnonzero(layout.row[runs.group])
    size, row = runs.size[drawn], layout.row[runs.group[drawn]]
    turns = each_place(story.turns[drawn] + 1, size)
    words = [ordinal(turn) for turn in turns]
    if not layout.fits(words):
        words = [str(turn) for turn in turns]
    x, steps = layout.x(each_place(runs.place[drawn], size)), (drawn + 1).repeat(size)
    style: Style = lettering(palette.SURFACE) | {"fillcolor": palette.BLUE, "legend": "turn"}
    picture.figure.add("turns", x, row.repeat(size), text=words, steps=steps, **style)


def _animals(story: Party, picture: Picture) -> None:
    instance, runs, out = story.instance, story.runs, story.left_out
    place, size = np.append(instance.host - 1, runs.place), np.append(1, runs.size)
    steps, hover = np.arange(len(place)), None
    if picture.layout.one_by_one:
        hover = [f"{capital(instance.name(p))}: {fate(story, p)}" for p in each_place(place, size)]
    elif story.failed:
        steps = _some(picture, steps, place, size, "invited ranges")
        place, size = place[steps], size[steps]
    elif len(place) > _MAX_STRETCHES:  # colour both species whole, at the last step
        place, size = np.array([0, instance.dogs]), np.array([instance.dogs, instance.cats])
        steps = np.full(2, len(story) - 1)
    picture.paint("invited", place, size, palette.BLUE, steps, legend="invited", hover=hover)
    for uid, grouped, colour, legend in (
        ("ungrouped", False, palette.RED, "in no group"),
        ("unreached", True, palette.ORANGE, "its groups never open"),
    ):
        drawn = _some(picture, np.flatnonzero(out.grouped == grouped), out.place, out.size)
        first, size, steps = out.place[drawn], out.size[drawn], np.full(len(drawn), len(story) - 1)
        picture.paint(uid, first, size, colour, steps, legend=legend)
        if picture.layout.one_by_one:
            first, size = each_place(first, size), np.ones(size.sum(), np.int64)
        _crosses(story, picture, f"{uid}-crosses", first, size, colour, legend)


def _crosses(
    story: Party, picture: Picture, uid: str, first: Ints, size: Ints, colour: str, legend: str
) -> None:
    """One animal among a billion has no width, so a cross marks each stretch that is left out."""
    layout = picture.layout
    x = (layout.x(first) + layout.x(first + size - 1)) / 2
    y = layout.caption_y(first) if layout.one_by_one else np.full(len(x), 14)
    hover = (f"Never invited: {name}" for name in map(story.instance.name, first, size))
    style: Style = dots("x", 10, colour) | {"yaxis": "y2", "cliponaxis": False, "legend": legend}
    picture.figure.add(uid, x, y, hover=hover, steps=[len(story) - 1] * len(x), **style)


def _happiness(subject: ChartSubject[Party], picture: Picture) -> None:
    """Each guest's happiness, under it. Without a group, its happiness with that group too."""
    story, figure, layout = subject.story, picture.figure, picture.layout
    if subject.rivals and not subject.best:
        ring = dots("circle-open", layout.size + 9, palette.PURPLE, palette.PURPLE)
        figure.cursor("tied", legend="just as happy, but goes later", yaxis="y2", **ring)
        waiting = lettering(palette.MUTED) | {"yaxis": "y2"}
        figure.cursor("offers", legend="happiness (waiting)", **waiting)
    if not layout.fits(layout.levels):
        return
    runs = story.runs
    guests, now = each_place(runs.place, runs.size), runs.happiness.repeat(runs.size)
    steps = np.arange(1, len(runs.size) + 1).repeat(runs.size)
    words = [f"<b>{short(level)}</b>" for level in now.tolist()]
    x, style = (
        layout.x(guests),
        lettering(palette.BLUE) | {"yaxis": "y2", "legend": "happiness (invited)"},
    )
    figure.add("gains", x, layout.caption_y(guests), text=words, steps=steps, **style)
    if isinstance(subject.best, Party) and story.without:
        best, before = subject.best.runs, np.zeros(story.instance.animals, np.int64)
        before[each_place(best.place, best.size)] = best.happiness.repeat(best.size)
        changed = (before[guests] > 0) & (before[guests] != now)
        words = [short(level) for level in before[guests][changed].tolist()]
        style = lettering(palette.RED) | {
            "yaxis": "y2",
            "legend": f"happiness with group {story.without}",
        }
        y = layout.caption_y(guests[changed], line=1)
        figure.add("changes", x[changed], y, text=words, steps=steps[changed], **style)


def _some(picture: Picture, chosen: Ints, place: Ints, size: Ints, what: str = "ranges") -> Ints:
    """Those of the chosen stretches that are in view, or of very many, an even sample."""
    x = picture.layout.x
    first, last = x(place[chosen]), x(place[chosen] + size[chosen] - 1)
    chosen = chosen[picture.figure.window.meets(first, last)]
    if len(chosen) > _MAX_STRETCHES:
        note(picture.figure, f"only {_MAX_STRETCHES} of {len(chosen):,} {what} are marked")
    return spread(chosen, _MAX_STRETCHES)


def _step_of(story: Party, place: int) -> int:
    """The step at which an animal is invited."""
    if place == story.instance.host - 1:
        return 0
    run = None if place == CLOSED else story.run_holding(place)
    return NO_STEP if run is None else run + 1
