"""What the user has corrected: how a draft differs from its run's result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from shapely.geometry import Point

from ...io.geopackage import layer_names, read_layer
from ...io.write import FilePath
from ...model.layers.corrections import CORRECTIONS
from ...model.layers.definition import Layer
from ...model.stem import Stem
from ...stages.regeneration import Tree
from .draft import Draft


@dataclass(frozen=True)
class Correction:
    plot_id: str
    tree_id: int
    what: str
    before: str | None
    after: str | None


def corrections(path: FilePath, plot_id: str | None = None) -> list[Correction]:
    """Those of a map's last update."""
    rows = read_layer(path, CORRECTIONS.name).rows if CORRECTIONS.name in layer_names(path) else []
    found = [Correction(**{column.name: row[column.name] for column in CORRECTIONS.columns}) for row in rows]
    return [correction for correction in found if plot_id in (None, correction.plot_id)]


def corrections_layer(draft: Draft) -> Layer:
    first, rows = draft.uncorrected, []
    for tree_id in sorted({*draft.stems, *draft.gone}):
        stem = draft.stems.get(tree_id) or first.stems.get(tree_id)
        if stem is not None and (tree_id in draft.gone or stem != first.stems.get(tree_id)):
            plot = min(draft.first.plots, key=lambda plot: plot.outline.distance(Point(stem.x, stem.y)))  # noqa: B023
            for what, before, after in list(_changes(stem, first, draft)) or [("confirmed", None, None)]:
                rows.append(asdict(Correction(plot.plot_id, tree_id, what, _text(before), _text(after))))
    return Layer(CORRECTIONS, rows)


def _changes(stem: Stem, first: Draft, draft: Draft) -> Iterator[tuple[str, Any, Any]]:
    tree_id, earlier = stem.tree_id, first.stems.get(stem.tree_id)
    before, after = (_values(state.things.get(tree_id)) for state in (first, draft))
    if tree_id in draft.gone:
        into = draft.gone[tree_id]
        yield "merged" if into else "deleted", before.get("class") or before.get("form"), into or None
        return
    if earlier is None:
        yield "added", None, after.get("class") or after.get("form")
    elif (earlier.x, earlier.y) != (stem.x, stem.y):
        yield "position", None, round(math.hypot(stem.x - earlier.x, stem.y - earlier.y), 2)
    for column in dict.fromkeys([*stem.edited, *(earlier.edited if earlier else ())]):
        if before.get(column) != after.get(column) and (earlier or column != "form"):
            yield column, before.get(column), after.get(column)


def _values(thing: Tree | None) -> dict[str, Any]:
    if thing is None:
        return {}
    return {**vars(thing.stem), "class": thing.tree_class, "height_m": thing.height_m}


def _text(value: Any) -> str | None:
    return None if value is None else f"{value:g}" if isinstance(value, float) else str(value)
