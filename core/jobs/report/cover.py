"""The tables of cover and stem counts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...field.assessment.scheme import Scheme
from ...model.forms import COVER_FORMS
from ...model.layers.regeneration import PLOTS, REGENERATION_TYPES
from ...model.translation import tr
from .drawing import class_label
from .markup import MISSING, Html, Rows, joined, layer_table, note, shown, table, tag

STAND_COLUMNS = ("mature_stems_ha", "established_stems_ha", "unestablished_stems_ha", "basal_area_m2_ha")
_OTHER_COVER = (*(f"{form}_pct" for form in COVER_FORMS), "undecided_pct")


def cover_table(heading: str, names: Sequence[str], rows: Rows, scheme: Scheme | None) -> Html:
    """A line for each plot or quadrant. `scheme` turns class numbers into their per cents."""
    header = [heading]
    for kind in REGENERATION_TYPES:
        header += [f"{class_label(kind)} (%)", tr("Low–high"), tr("Class")]
    lines = [
        [
            name,
            *(cell for kind in REGENERATION_TYPES for cell in _cells(row, kind, scheme)),
            shown(row.get("scanned_pct"), 0),
        ]
        for name, row in zip(names, rows)
    ]
    legend = tr("Low–high is no confidence interval. A dash means that the scan did not reach.")
    return joined([table([*header, tr("Scanned (%)")], lines), note(legend)])


def other_cover_table(heading: str, names: Sequence[str], rows: Rows) -> Html:
    """What is no tree, and what may or may not be one. Empty where trees were not told from other things."""
    labels = {column.name: tr(column.label) for column in PLOTS.columns}
    columns = [name for name in _OTHER_COVER if any(row.get(name) is not None for row in rows)]
    lines = [[name, *(shown(row.get(column)) for column in columns)] for name, row in zip(names, rows)]
    return table([heading, *(labels[column] for column in columns)], lines) if columns else Html()


def stand_table(plots: Rows) -> Html:
    volume = ["volume_m3_ha"] * any(row.get("volume_m3_ha") is not None for row in plots)
    return layer_table(PLOTS, plots, ("area_m2", *STAND_COLUMNS, *volume), text_columns=0)


def _cells(row: dict[str, Any], kind: str, scheme: Scheme | None) -> list[str]:
    cover, low, high, number = (row.get(f"{kind}_{end}") for end in ("pct", "low_pct", "high_pct", "class"))
    span = MISSING if low is None or high is None else f"{shown(low)}–{shown(high)}"
    labels = dict(enumerate(scheme.labels, 1)) if scheme else {}
    label = tag("small", f" ({labels[number]} %)") if number in labels else ""
    return [tag("strong", shown(cover)), span, joined([shown(number), label])]
