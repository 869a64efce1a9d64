"""A plot from above, with the trees that a protocol or the stocking counts."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.patches import Patch

from ...io.styles.looks.counts import GAP_COLOUR, SUBPLOT_COLOUR
from ...model.layers.counts import GAPS, SUBPLOTS
from ...model.layers.regeneration import PLOTS, STEMS
from ...model.translation import tr
from .drawing import INK, draw_areas, embedded, legend_beside, new_figure, places_of, values_of
from .markup import Html, Rows
from .result import PlotView


def subplot_map(plot: PlotView) -> Html:
    style = {"fill": False, "edgecolor": SUBPLOT_COLOUR, "linewidth": 1, "label": tr("Subplot")}
    caption = tr("The subplots and the trees that are tallied, with north up.")
    return _map(plot, plot.rows(SUBPLOTS), style, "tallied", tr("Tallied"), caption)


def stocking_map(plot: PlotView) -> Html:
    style = {"facecolor": to_rgba(GAP_COLOUR, 0.25), "edgecolor": GAP_COLOUR, "linewidth": 0.6, "label": tr("Gaps")}
    caption = tr("The well-spaced young trees and the gaps, with north up.")
    return _map(plot, plot.rows(GAPS), style, "well_spaced", tr("Well spaced"), caption)


def _map(plot: PlotView, areas: Rows, style: dict[str, Any], flag: str, label: str, caption: str) -> Html:
    shapes = [*plot.rows(PLOTS), *areas]
    if not shapes:
        return Html()
    figure, (panel,) = new_figure(5.4)
    corners = np.reshape([row["geometry"].bounds for row in shapes], (-1, 2))
    margin = 0.04 * np.ptp(corners, axis=0).max()
    (west, south), (east, north) = corners.min(axis=0) - margin, corners.max(axis=0) + margin
    panel.set(xlim=(west, east), ylim=(south, north), aspect="equal", xlabel=tr("East (m)"), ylabel=tr("North (m)"))
    draw_areas(panel, areas, **style)
    draw_areas(panel, plot.rows(PLOTS), fill=False, edgecolor=INK, linewidth=1.2)
    key: list[Any] = [Patch(**style)]
    for counted, colour, name in ((False, "#b5b5b5", tr("Other trees")), (True, INK, label)):
        stems = [row for row in plot.rows(STEMS) if bool(row.get(flag)) == counted]
        sizes = (2.5 + np.nan_to_num(values_of(stems, "dbh_cm")).clip(0, 100) / 10) ** 2
        panel.scatter(*places_of(stems).T, sizes, colour, linewidths=0, zorder=4)
        key += panel.plot([], [], "o", color=colour, label=name)
    legend_beside(panel, key)
    return embedded(figure, caption)
