"""How the trees' sizes are distributed."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ...model.translation import tr
from .drawing import CLASS_COLOURS, INK, class_key, embedded, is_guess, new_figure, values_of
from .markup import Html, Rows

DBH_STEP_CM, HEIGHT_STEP_M = 4, 1
# A mistyped value widens the classes, instead of making thousands of them.
MOST_BARS = 60
_GUESSED = {"facecolor": "white", "hatch": "////"}


def size_distributions(stems: Rows) -> Html:
    if not stems:
        return Html()
    figure, (dbh, height) = new_figure(3.2, columns=2)
    _stack(dbh, stems, "dbh_cm", DBH_STEP_CM, tr("DBH (cm)"))
    _stack(height, stems, "height_m", HEIGHT_STEP_M, tr("Height (m)"))
    if any(map(is_guess, stems)):
        dbh.legend(handles=[Patch(label=tr("DBH guessed"), edgecolor=INK, **_GUESSED)], frameon=False, fontsize=9)
    height.legend(handles=class_key(CLASS_COLOURS), frameon=False, fontsize=9)
    return embedded(figure, tr("Trees that stand in the plot. Those below breast height have no DBH."))


def _stack(panel: Axes, stems: Rows, column: str, step: float, label: str) -> None:
    groups = [(colour, guessed, name) for guessed in (False, True) for name, colour in CLASS_COLOURS.items()]
    stacks = [
        values_of([row for row in stems if row.get("class") == name and _is_guess(row, column) == guessed], column)
        for _, guessed, name in groups
    ]
    stacks = [values[np.isfinite(values)] for values in stacks]
    largest = np.concatenate(stacks).max(initial=step)
    step *= np.ceil(largest / step / MOST_BARS)
    edges = step * np.arange(largest // step + 2)
    below = np.zeros(len(edges) - 1, int)
    for (colour, guessed, _), values in zip(groups, stacks):
        counts = np.histogram(values, edges)[0]
        style = {**_GUESSED, "edgecolor": colour} if guessed else {"facecolor": colour, "edgecolor": "white"}
        drawn = counts > 0
        panel.bar(edges[:-1][drawn], counts[drawn], step, below[drawn], align="edge", linewidth=0.5, **style)
        below += counts
    panel.set(xlabel=label, ylabel=tr("Trees"), xlim=(0, edges[-1]), ylim=(0, max(1.05 * below.max(), 1)))
    panel.yaxis.set_major_locator(MaxNLocator(integer=True))


def _is_guess(stem: dict[str, Any], column: str) -> bool:
    return column == "dbh_cm" and is_guess(stem)
