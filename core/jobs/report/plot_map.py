"""A plot from above."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ...model.layers.juvenile import COUNTED, JUVENILE_STEMS, PATCHES
from ...model.layers.regeneration import (
    CROWNS,
    MATURE,
    OTHERS,
    PLOTS,
    QUADRANTS,
    REGENERATION,
    REGENERATION_TYPES,
    STEMS,
)
from ...model.translation import tr
from .drawing import (
    CLASS_COLOURS,
    DOUBT_COLOUR,
    FORM_COLOURS,
    INK,
    JUVENILE_COLOUR,
    class_label,
    draw_areas,
    embedded,
    form_label,
    is_guess,
    legend_beside,
    new_figure,
    places_of,
)
from .markup import Html, Rows
from .result import PlotView

# Symbols have their full size on a plot up to this wide, and shrink on a larger one.
USUAL_PLOT_M = 30


def cover_map(plot: PlotView) -> Html:
    figure, (panel,) = new_figure(7.2)
    scale = _frame(panel, plot, plot.rows(PLOTS) or plot.rows(QUADRANTS))
    grey = CLASS_COLOURS[MATURE]
    crown = {"facecolor": to_rgba(grey, 0.06), "edgecolor": to_rgba(grey, 0.3), "linewidth": 0.5}
    draw_areas(panel, [row for row in plot.rows(CROWNS) if row.get("class") == MATURE], **crown)
    key: list[Any] = []
    for kind in REGENERATION_TYPES:
        colour = CLASS_COLOURS[kind]
        style = {"facecolor": to_rgba(colour, 0.6), "edgecolor": colour, "linewidth": 0.4}
        draw_areas(panel, [row for row in plot.rows(REGENERATION) if row.get("type") == kind], **style)
        key.append(Patch(label=class_label(kind), **style))
    key += [*_draw_others(panel, plot), Patch(label=tr("Mature crown"), **crown)]
    if unscanned := [row for row in plot.rows(QUADRANTS) if row.get("established_pct") is None]:
        hatched = {"fill": False, "hatch": "//", "edgecolor": "#999999", "linewidth": 0}
        draw_areas(panel, unscanned, **hatched)
        key.append(Patch(label=tr("Not scanned"), **hatched))
    legend_beside(panel, [*key, *_draw_stems(panel, plot.rows(STEMS), scale)])
    return embedded(figure, tr("The plot from above, with north up."))


def _draw_others(panel: Axes, plot: PlotView) -> list[Any]:
    """What is no tree is hatched. What may or may not be one has a red, dashed edge. Returns their legend."""
    key = []
    for form, colour in FORM_COLOURS.items():
        if own := [row for row in plot.rows(OTHERS) if row.get("form") == form]:
            style = {"facecolor": to_rgba(colour, 0.12), "edgecolor": colour, "linewidth": 0.4, "hatch": "/////"}
            draw_areas(panel, own, zorder=0.9, **style)
            key.append(Patch(label=form_label(form), **style))
    unsure = {row.get("tree_id") for row in plot.rows(STEMS) if row.get("doubt") == "form"}
    undecided = [row for row in plot.rows(CROWNS) if row.get("tree_id") in unsure and row.get("class") != MATURE]
    undecided += [row for row in plot.rows(OTHERS) if row.get("doubtful")]
    if undecided:
        edge = {"fill": False, "edgecolor": DOUBT_COLOUR, "linewidth": 0.7, "linestyle": "--"}
        draw_areas(panel, undecided, zorder=2, **edge)
        key.append(Patch(label=tr("Undecided"), **edge))
    return key


def _draw_stems(panel: Axes, stems: Rows, scale: float) -> list[Any]:
    """Returns their legend."""

    def sizes(rows: Rows, more_pt: float = 0) -> np.ndarray:
        measured_cm = np.array([0 if is_guess(row) else row.get("dbh_cm") or 0 for row in rows], float)
        return (scale * (3.5 + measured_cm.clip(0, 100) / 5 + more_pt)) ** 2

    for name, colour in CLASS_COLOURS.items():
        own = [row for row in stems if row.get("class") == name]
        solid, hollow = [row for row in own if not is_guess(row)], [row for row in own if is_guess(row)]
        panel.scatter(*places_of(solid).T, sizes(solid), colour, edgecolors="white", linewidths=0.5 * scale, zorder=4)
        panel.scatter(*places_of(hollow).T, sizes(hollow, 0.5), "white", edgecolors=colour, linewidths=scale, zorder=4)
    key = [_dot(tr("Stem, sized by DBH"), color=CLASS_COLOURS[MATURE])]
    if any(map(is_guess, stems)):
        key.append(_dot(tr("DBH guessed"), color=CLASS_COLOURS[MATURE], markerfacecolor="white", markersize=4))
    if doubtful := [row for row in stems if row.get("doubtful")]:
        panel.scatter(*places_of(doubtful).T, sizes(doubtful, 4), "none", edgecolors=DOUBT_COLOUR, zorder=5)
        key.append(_dot(tr("Doubtful"), color=DOUBT_COLOUR, markerfacecolor="none"))
    return key


def juvenile_map(plot: PlotView) -> Html:
    figure, (panel,) = new_figure(6)
    scale = _frame(panel, plot, plot.rows(PLOTS) or plot.rows(PATCHES))
    counted = {"facecolor": to_rgba(JUVENILE_COLOUR, 0.1), "edgecolor": JUVENILE_COLOUR, "linewidth": 0.8}
    uncounted = {"facecolor": "#f0f0f0", "edgecolor": "#888888", "linewidth": 0.8, "hatch": "//"}
    draw_areas(panel, [row for row in plot.rows(PATCHES) if row.get("status") == COUNTED], **counted)
    draw_areas(panel, [row for row in plot.rows(PATCHES) if row.get("status") != COUNTED], **uncounted)
    panel.scatter(*places_of(plot.rows(JUVENILE_STEMS)).T, 10 * scale**2, JUVENILE_COLOUR, linewidths=0, zorder=4)
    key = [Patch(label=tr("Counted"), **counted), Patch(label=tr("Not counted"), **uncounted)]
    legend_beside(panel, [*key, _dot(tr("Juvenile stem"), color=JUVENILE_COLOUR)])
    return embedded(figure, tr("Regeneration patches and their stems, with north up."))


def _frame(panel: Axes, plot: PlotView, extent: Rows) -> float:
    """Draw the outlines and set the axes around `extent`. Returns the scale for symbols."""
    half = np.abs([row["geometry"].bounds for row in extent]).reshape(-1, 2).max(axis=0)
    half = half + 0.07 * half.max()
    panel.set(xlim=(-half[0], half[0]), ylim=(-half[1], half[1]), aspect="equal")
    panel.set(xlabel=tr("East (m)"), ylabel=tr("North (m)"))
    draw_areas(panel, plot.rows(QUADRANTS), fill=False, edgecolor=INK, linewidth=0.6, zorder=3)
    draw_areas(panel, plot.rows(PLOTS), fill=False, edgecolor=INK, linewidth=1.4, zorder=3)
    for row in plot.rows(QUADRANTS):
        # In the margin, where it hides no stem
        x, y = places_of([row])[0]
        x, y = (x, np.sign(y) * 0.965 * half[1]) if abs(y) > abs(x) / 3 else (np.sign(x) * 0.965 * half[0], y)
        name = str(row.get("quadrant") or "")
        plain = name.replace("$", r"\$")  # else two of them enclose a formula
        panel.text(x, y, plain, ha="center", va="center", weight="bold", zorder=6)
    return float(np.clip(USUAL_PLOT_M / (2 * half.max()), 0.35, 1))


def _dot(label: str, **style: Any) -> Line2D:
    return Line2D([], [], marker="o", linestyle="none", label=label, **style)
