"""An inventory's summary, after some of its plots have changed."""

from __future__ import annotations

import sqlite3
from collections import Counter

from ...io.write.database import has_table
from ...io.write.rows import Row, read_rows, replace_rows
from ...model.layers.counts import PLOT_COUNTS
from ...model.layers.inventory import STRATUM, SUMMARY
from ...model.layers.regeneration import PLOTS
from ..inventory.summary import NO_STRATUM, summary_layer


def refresh_summary(database: sqlite3.Connection) -> None:
    earlier = read_rows(database, SUMMARY.name) if has_table(database, SUMMARY.name) else []
    if not earlier or not {column.name for column in SUMMARY.columns} <= set(earlier[0]):
        return
    plots = read_rows(database, PLOTS.name)
    figures = list(dict.fromkeys(row["figure"] for row in earlier if row["size_class"] is None))
    if not any(row[STRATUM.name] for row in earlier):  # a column of that name is then the user's own
        plots = [{name: value for name, value in plot.items() if name != STRATUM.name} for plot in plots]
    counts = read_rows(database, PLOT_COUNTS.name) if has_table(database, PLOT_COUNTS.name) else []
    replace_rows(database, summary_layer([*plots, *_failed(plots, earlier)], figures, counts), None)


def _failed(plots: list[Row], summary: list[Row]) -> list[Row]:
    """A bare row for each plot that could not be mapped. Only the summary knows their strata."""
    totals = Counter({row[STRATUM.name]: row["plots"] + row["plots_missing"] for row in summary})
    everywhere = totals.pop(None, 0)
    if not totals:
        return [{}] * (everywhere - len(plots))
    lacking = totals - Counter(plot.get(STRATUM.name) or NO_STRATUM for plot in plots)
    return [{STRATUM.name: stratum} for stratum in lacking.elements()]
