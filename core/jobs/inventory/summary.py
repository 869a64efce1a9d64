"""Means over plots, with their standard errors."""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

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


def summary_layer(plots: Sequence[Mapping[str, Any]], figures: Sequence[str]) -> Layer:
    """`plots` has a row for every plot, failed ones too, and the key `stratum` if there are strata."""
    strata = defaultdict(list)
    for plot in plots:
        if "stratum" in plot:
            strata[plot["stratum"] or NO_STRATUM].append(plot)
    groups: list[tuple[str | None, Sequence[Mapping[str, Any]]]] = [(None, plots), *sorted(strata.items())]
    return Layer(SUMMARY, [_row(stratum, figure, members) for stratum, members in groups for figure in figures])


def _row(stratum: str | None, figure: str, plots: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    values = [plot[figure] for plot in plots if plot.get(figure) is not None]
    return {
        "stratum": stratum,
        "figure": figure,
        "plots": len(values),
        "plots_missing": len(plots) - len(values),
        "mean": statistics.fmean(values) if values else None,
        "standard_error": statistics.stdev(values) / math.sqrt(len(values)) if len(values) > 1 else None,
    }
