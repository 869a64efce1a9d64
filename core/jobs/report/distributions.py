"""How the trees' sizes are distributed."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ...model.translation import tr
from .drawing import CLASS_COLOURS, class_key, embedded, new_figure, values_of
from .markup import Html, Rows

DBH_STEP_CM, HEIGHT_STEP_M = 4, 1
# A mistyped value widens the classes, instead of making thousands of them.
MOST_BARS = 60


def size_distributions(stems: Rows) -> Html:
    if not stems:
        return Html()
    figure, (dbh, height) = new_figure(3.2, columns=2)
    _stack(dbh, stems, "dbh_cm", DBH_STEP_CM, tr("DBH (cm)"))
    _stack(height, stems, "height_m", HEIGHT_STEP_M, tr("Height (m)"))
    height.legend(handles=class_key(CLASS_COLOURS), frameon=False, fontsize=9)
    return embedded(figure, tr("Trees that stand in the plot. Those below breast height have no DBH."))


def _stack(panel: Axes, stems: Rows, column: str, step: float, label: str) -> None:
    by_class = [values_of([row for row in stems if row.get("class") == name], column) for name in CLASS_COLOURS]
    by_class = [values[np.isfinite(values)] for values in by_class]
    largest = np.concatenate(by_class).max(initial=step)
    step *= np.ceil(largest / step / MOST_BARS)
    edges = step * np.arange(largest // step + 2)
    panel.hist(by_class, edges, stacked=True, color=list(CLASS_COLOURS.values()), edgecolor="white", linewidth=0.5)
    panel.set(xlabel=label, ylabel=tr("Trees"), xlim=(0, None), ylim=(0, max(panel.get_ylim()[1], 1)))
    panel.yaxis.set_major_locator(MaxNLocator(integer=True))
