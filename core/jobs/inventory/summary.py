"""Means over plots, with their standard errors."""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ...model.layers.counts import PARTIAL
from ...model.layers.definition import Layer
from ...model.layers.inventory import SUMMARY

FIGURES = (
    "established_pct",
    "unestablished_pct",
    "scanned_pct",
    "mature_stems_ha",
    "established_stems_ha",
    "unestablished_stems_ha",
    "basal_area_m2_ha",
)
NO_STRATUM = "(none)"
_TALLY, _STOCKING = ("tally_stems_ha", "tally_basal_area_m2_ha"), ("well_spaced_stems_ha", "gap_pct")

Rows = Sequence[Mapping[str, Any]]


def summary_layer(plots: Rows, figures: Sequence[str], counts: Rows = ()) -> Layer:
    """`plots` has a row for every plot, failed ones too, and the key `stratum` if there are strata.

    `counts` are the rows of the layer plot_counts. The figures of a protocol and of stocking follow `figures`.
    """
    for more, sign in ((_TALLY, "tally_status"), (_STOCKING, "gap_pct")):
        if any(plot.get(sign) is not None for plot in plots):
            figures = list(dict.fromkeys([*figures, *more]))
    by_class: dict[str, dict[str, Mapping[str, Any]]] = defaultdict(dict)
    for count in counts:
        by_class[count["size_class"]][count["plot_id"]] = count
    strata = defaultdict(list)
    for plot in plots:
        if "stratum" in plot:
            strata[plot["stratum"] or NO_STRATUM].append(plot)
    groups: list[tuple[str | None, Rows]] = [(None, plots), *sorted(strata.items())]
    rows = []
    for stratum, members in groups:
        for figure in figures:
            means = _means(members, figure, "tally_status" if figure in _TALLY else None)
            rows.append({"stratum": stratum, "figure": figure, "size_class": None, **means})
        for name, by_plot in by_class.items():
            means = _means([by_plot.get(plot.get("plot_id", ""), {}) for plot in members], "stems_ha", "status")
            rows.append({"stratum": stratum, "figure": f"count_{name}_stems_ha", "size_class": name, **means})
    return Layer(SUMMARY, rows)


def _means(plots: Rows, figure: str, status: str | None) -> dict[str, Any]:
    values = [plot[figure] for plot in plots if plot.get(figure) is not None]
    return {
        "plots_partial": sum(plot.get(status) == PARTIAL for plot in plots) if status else None,
        "plots": len(values),
        "plots_missing": len(plots) - len(values),
        "mean": statistics.fmean(values) if values else None,
        "standard_error": statistics.stdev(values) / math.sqrt(len(values)) if len(values) > 1 else None,
    }
