"""The change of counts, from the trees' fates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Callable

from ...model.errors import InputError
from ...model.layers.change import HIDDEN
from ...model.layers.counts import BELOW_FLOOR, NO_SEEDLINGS, NOT_COUNTED
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...model.protocol import Protocol, protocol_of
from .fates import Fate
from .survey import Row, Survey

_FIGURES = ("old_stems", "new_stems", "change_stems", "change_low_stems", "change_high_stems", "change_stems_ha")


def count_rows(old: Survey, new: Survey, fates: Sequence[Fate], area_m2: float | None) -> list[Row]:
    """`area_m2` is the compared area, or None if too little of the plot was seen twice."""
    uncounted = {
        row["size_class"]
        for row in (*old.layers["plot_counts"], *new.layers["plot_counts"])
        if row["status"] == NOT_COUNTED
        and {BELOW_FLOOR, NO_SEEDLINGS} & set((row["reason"] or "").replace(" ", "").split(","))
    }
    no_seedlings = not all(survey.settings.get("seed_clumps", True) for survey in (old, new))
    own = _changes(fates, lambda tree: tree.get("class"), [MATURE, ESTABLISHED, UNESTABLISHED], area_m2)
    rows = [_row(old, None, name, None if no_seedlings and name == UNESTABLISHED else own[name]) for name in own]
    if (protocol := _protocol(new) or _protocol(old)) is not None:

        def size_class(tree: Row) -> str | None:
            return getattr(protocol.size_class(tree.get("height_m"), tree.get("dbh_cm")), "name", None)

        sizes = _changes(fates, size_class, [size.name for size in protocol.classes], area_m2)
        rows += [_row(old, protocol.name, name, None if name in uncounted else sizes[name]) for name in sizes]
    return rows


def _changes(
    fates: Sequence[Fate], class_of: Callable[[Row], str | None], names: Sequence[str], area_m2: float | None
) -> dict[str, tuple[float, ...] | None]:
    if not area_m2:
        return dict.fromkeys(names)
    known, hidden = (
        [fate for fate in fates if (fate.fate == HIDDEN) == side and fate.in_both_plots] for side in (0, 1)
    )
    before, may_be_lost = (Counter(class_of(fate.before) for fate in group if fate.before) for group in (known, hidden))
    after, may_be_new = (Counter(class_of(fate.after) for fate in group if fate.after) for group in (known, hidden))
    changes: dict[str, tuple[float, ...] | None] = {}
    for name in names:
        change = after[name] - before[name]
        bounds = (change - may_be_lost[name], change + may_be_new[name])
        changes[name] = (before[name], after[name], change, *bounds, round(change * 10_000 / area_m2, 1))
    return changes


def _row(old: Survey, protocol: str | None, name: str, figures: tuple[float, ...] | None) -> Row:
    values = dict(zip(_FIGURES, figures)) if figures else dict.fromkeys(_FIGURES)
    return {"plot_id": old.plot_id, "protocol": protocol, "size_class": name, **values}


def _protocol(survey: Survey) -> Protocol | None:
    try:
        return protocol_of(survey.settings.get("protocol"))
    except InputError:  # the record of the run was edited
        return None
