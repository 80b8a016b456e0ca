"""The table beside Solver's chart: the groups from the highest level down, and what each adds."""

from solvers.invitation.instance import Instance
from solvers.invitation.narrator import Scene
from solvers.tracing.trace import Trace
from solvers.words import count
from webapp.charts.tables import DataTable, row

_MAX_GROUPS = 6
_HEAD = ("Group", "Level", "Edges kept", "Level × edges")


def sums_table(trace: Trace[Instance, Scene], step: int) -> DataTable:
    """Of many groups, it shows those around the current one."""
    now, ends = trace.events[step].scene, trace.steps_of("adds")
    rows, total = [], 0
    for end in ends:
        scene = trace.events[end].scene
        level = int(trace.instance.level[(scene.group or 0) - 1])
        is_current, kept = scene.group == now.group, ["", ""]
        if end <= step or is_current:
            edges = scene.edges - max(0, scene.tree_edges - now.tree_edges)
            kept, total = [f"{edges:,}", f"{edges * level:,}"], total + edges * level
        rows.append(row(str(scene.group), f"{level:,}", *kept, look="current" * is_current))
    caption = "The groups, from the highest level down"
    if len(rows) > _MAX_GROUPS:
        caption += f" ({_MAX_GROUPS} of {len(rows)} shown)"
        last = max(_MAX_GROUPS, sum(end < step for end in ends) + 2)
        rows = rows[:last][-_MAX_GROUPS:]
    last_row = row("Total", "", f"{now.tree_edges:,}", f"{total:,}", look="bold")
    needed = count(trace.instance.animals - 1, "edge")
    note = f"We need {needed}. They may differ from Plan's invitations, but the total is the same."
    return DataTable(caption, _HEAD, [*rows, last_row], note)
