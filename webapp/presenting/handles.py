"""What the browser is told about a chart that can be edited. static/js/edit/pieces.js reads it.

The task's editor says how far each handle may go, and the canvas says where it is drawn.
"""

from typing import Any

from solvers.editing.kinds import DragRange, Handle
from solvers.task import Task
from solvers.words import capital
from webapp.charts.canvas import Canvas, Piece, PieceShape, Scale, Zone

Json = dict[str, Any]


def describe(task: Task[Any], instance: Any, canvas: Canvas) -> Json:
    lines = _first_lines(task, instance)
    return {
        "hint": canvas.hint,
        "pieces": [_piece(task, instance, piece, lines) for piece in canvas.pieces],
        "zones": [_zone(zone) for zone in canvas.zones],
    }


def _first_lines(task: Task[Any], instance: Any) -> dict[str, tuple[int, int]]:
    """For each section of the plain format: its first line, and how many lines a row adds."""
    layout, found = task.format, {}
    header, line = layout.header_of(instance), len(layout.header_lines) + 1
    for section in layout.sections:
        found[section.noun] = line, int(not section.is_list)
        line += 1 if section.is_list else header[section.length]
    return found


def _piece(task: Task[Any], instance: Any, piece: Piece, lines: dict[str, tuple[int, int]]) -> Json:
    kind, row = task.editor.kind(piece.noun), piece.number - task.editor.first
    handles, price = kind.handles(instance, row), None
    if kind.price:
        word, field, most = kind.price
        price = {"word": capital(word), "value": int(getattr(instance, field)[row]), "most": most}
    first_line, per_row = lines.get(piece.noun, (1, 0))
    return {
        "id": f"{piece.noun} {piece.number}",
        "name": capital(kind.name(piece.number)),
        "about": piece.about,
        "line": first_line + per_row * row,
        "price": price,
        "spare": kind.count(instance) > kind.fewest,
        "shapes": [_shape(shape, handles) for shape in piece.shapes],
    }


def _shape(shape: PieceShape, handles: dict[str, Handle]) -> Json:
    described = [
        {
            "grip": name,
            "x": _drag_range(handles[name].x, shape.across),
            "y": _drag_range(handles[name].y, Scale()),
        }
        for name in shape.grips
    ]
    return {"panel": shape.panel, "points": shape.points, "tag": shape.tag, "handles": described}


def _drag_range(drag: DragRange | None, scale: Scale) -> Json | None:
    if drag is None:
        return None
    limits = {"low": drag.low, "high": drag.high, "barred": drag.barred}
    return {
        "word": drag.word,
        "at": drag.at,
        **limits,
        "unit": scale.unit,
        "stride": scale.stride,
    }


def _zone(zone: Zone) -> Json:
    return zone._asdict() | {"across": zone.across._asdict()}
