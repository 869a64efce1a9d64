"""How low and how high a quadrant's cover may be, and how much of it is undecided."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from shapely.geometry.base import BaseGeometry

from ...model.forms import TREE
from ...model.layers.regeneration import ESTABLISHED, REGENERATION_TYPES, UNESTABLISHED
from ...model.plot import LocalPlot
from ...model.settings import Settings
from ...model.translation import tr
from .footprints import Footprints, share_pct
from .trees import Tree


class Margin(NamedTuple):
    """What a range allows beyond the plants in doubt. Fitted to composed plots: see docs/accuracy.md."""

    under: float  # times the root of the cover: single plants err on their own, so errors grow with the root
    over: float
    among_others: float  # the share of the ground under other things on which trees may hide


MARGINS = {ESTABLISHED: Margin(0.5, 0.25, 0.01), UNESTABLISHED: Margin(0.05, 0.2, 0.01)}
# The run warns when this much of a plot is undecided, in points, and it is also this share of the regeneration.
UNDECIDED_PCT, UNDECIDED_SHARE = 0.5, 0.1


def range_columns(
    footprints: Footprints, things: Sequence[Tree], plot: LocalPlot, reached: BaseGeometry, settings: Settings
) -> dict[str, dict[str, float]]:
    """By quadrant, the low and the high cover of each type, and the cover whose form is in doubt."""

    def shares(chosen: Sequence[Tree]) -> list[float]:
        footprint = footprints.of(chosen)
        return [share_pct(footprint, quadrant.outline) for quadrant in plot.quadrants]

    columns = {}
    for kind in REGENERATION_TYPES:
        columns[f"{kind}_low_pct"] = shares([t for t in things if t.tree_class == kind and t.doubt is None])
        columns[f"{kind}_high_pct"] = shares([t for t in things if kind in (t.tree_class, t.other_class)])
    if settings.sort_forms:
        young = [thing for thing in things if {thing.tree_class, thing.other_class} & set(REGENERATION_TYPES)]
        columns["undecided_pct"] = shares([thing for thing in young if thing.doubt == "form"])
        others = shares([thing for thing in things if thing.stem.form != TREE])
        seen = [share_pct(reached, quadrant.outline) / 100 for quadrant in plot.quadrants]
        for kind, margin in MARGINS.items():
            low, high = columns[f"{kind}_low_pct"], columns[f"{kind}_high_pct"]
            for k in range(len(plot.quadrants)):
                low[k], high[k] = widened(low[k], high[k], others[k], seen[k], margin)
    return {part.name: {name: own[k] for name, own in columns.items()} for k, part in enumerate(plot.quadrants)}


def widened(
    sure_pct: float, possible_pct: float, others_pct: float, seen: float, margin: Margin
) -> tuple[float, float]:
    """The range, if the share of the understory that was not `seen` is as well stocked as the rest."""
    high = possible_pct / max(seen, 0.1) + margin.over * math.sqrt(possible_pct) + margin.among_others * others_pct
    return round(max(sure_pct - margin.under * math.sqrt(sure_pct), 0.0), 9), round(min(high, 100.0), 9)


def undecided_warnings(plot_row: Mapping[str, Any]) -> list[str]:
    undecided = plot_row.get("undecided_pct") or 0.0
    cover = sum(plot_row.get(f"{kind}_pct") or 0.0 for kind in REGENERATION_TYPES)
    if undecided < max(UNDECIDED_PCT, UNDECIDED_SHARE * cover):
        return []
    note = tr(
        "Plot {plot_id}: {share} % of it lies under plants that may or may not be young trees. "
        "They widen the range of the cover. Check them with “Review map”."
    )
    return [note.format(plot_id=plot_row["plot_id"], share=f"{undecided:.1f}")]
