"""What changed between two surveys."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ....io.plots.crs import units_per_metre
from ....io.styles.looks.surveys import CHANGE_COLOURS, FATE_COLOURS, change_words, fate_words
from ....model.layers import change
from ....model.layers.change import CHANGE_SUMMARY, COUNT_CHANGES, COVER_CHANGES, PLOT_CHANGES, STEM_CHANGES
from ....model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES, UNESTABLISHED
from ....model.translation import tr
from ..chapter import Chapter
from ..drawing import INK, class_label, draw_areas, embedded, legend_beside, new_figure, places_of
from ..markup import MISSING, Html, Rows, joined, layer_table, note, shown, table, tag
from ..result import PlotView, Result

_CLASSES = (MATURE, ESTABLISHED, UNESTABLISHED)
_MARKERS = {change.HIDDEN: "o", change.SURVIVOR: "o", change.LOST: "D", change.NEW: "^"}


def of_plot(view: PlotView) -> Html:
    if not (own := view.result.rows_of_plot(PLOT_CHANGES, view.plot_id)):
        return Html()
    crs, middle = view.result.layer(PLOT_CHANGES).crs, np.array(own[0]["geometry"].centroid.coords[0])
    plot = PlotView(view.plot_id, crs, middle, np.linalg.inv(units_per_metre(crs, *middle)), view.result)
    areas = [*plot.rows(COVER_CHANGES), {**own[0], "quadrant": tr("Whole plot")}]
    counts = ("size_class", "old_stems", "new_stems", "change_stems", "change_low_stems", "change_high_stems")
    parts = [tag("h3", tr("Change of cover")), _cover_table(tr("Quadrant"), "quadrant", areas), _change_map(plot)]
    parts += [tag("h3", tr("Fates of trees")), _fate_table(plot.rows(STEM_CHANGES))]
    parts += [tag("h3", tr("Change of counts"))]
    parts += [layer_table(COUNT_CHANGES, plot.rows(COUNT_CHANGES), (*counts, "change_stems_ha"))]
    if own[0].get("partners"):
        parts += [tag("h3", tr("Alignment")), layer_table(PLOT_CHANGES, own, ("plot_id", *change.MOTION_COLUMNS))]
    return joined(parts)


def of_file(result: Result) -> Html:
    plots = result.rows(PLOT_CHANGES)
    if len(plots) < 2:
        return Html()
    labels = {column.name: tr(column.label) for column in (*PLOT_CHANGES.columns, *CHANGE_SUMMARY.columns)}
    per_ha = tr("{size_class}, change (stems per ha)")
    labels.update({f"{name}_change_stems_ha": per_ha.format(size_class=class_label(name)) for name in _CLASSES})
    figures = ("mean", "standard_error", "plots", "plots_missing")
    lines = [
        [
            tr("All plots") if row.get("stratum") is None else str(row["stratum"]),
            labels.get(row["figure"]) or per_ha.format(size_class=row.get("size_class")),
            *(shown(row.get(name)) for name in figures),
        ]
        for row in result.rows(CHANGE_SUMMARY)
    ]
    means = table([labels[name] for name in ("stratum", "figure", *figures)], lines, text_columns=2)
    legend = note(tr("Means of the plots' own changes, so that the standard error is that of paired plots."))
    return tag("section", tag("h2", tr("Mean change")), means, legend, _cover_table(tr("Plot"), "plot_id", plots))


def terms() -> dict[str, str]:
    return {
        tr("Hidden"): tr(
            "A tree in one survey only, where the other scan did not see, or saw something that may be this tree. "
            "It counts as neither new nor lost."
        )
    }


def _cover_table(title: str, key: str, rows: Rows) -> Html:
    def cells(row: dict[str, Any], kind: str) -> list[str]:
        old, new, own, low, high = (
            row.get(f"{kind}_{name}_pct") for name in ("old", "new", "change", "change_low", "change_high")
        )
        return (
            [MISSING] * 2
            if own is None
            else [f"{shown(old)} → {shown(new)}", f"{_signed(own)} ({_signed(low)} … {_signed(high)})"]
        )

    header = [title, tr("Compared (%)")]
    for kind in REGENERATION_TYPES:
        header += [f"{class_label(kind)} (%)", tr("Change, with its range")]
    lines = [
        [
            shown(row.get(key)),
            shown(row.get("compared_pct"), 0),
            *(cell for kind in REGENERATION_TYPES for cell in cells(row, kind)),
        ]
        for row in rows
    ]
    return table(header, lines)


def _signed(value: float | None) -> str:
    return ("+" if value is not None and round(value, 1) > 0 else "") + shown(value)


def _fate_table(trees: Rows) -> Html:
    """By the class that a tree had when it was first seen."""
    words, lines = fate_words()["fate"], []
    for name in _CLASSES:
        own = [row for row in trees if (row.get("old_class") or row.get("new_class")) == name]
        fates = Counter(row.get("fate") for row in own)
        moved = sum(row.get("fate") == change.SURVIVOR and row.get("new_class") != name for row in own)
        growth = [[row[key] for row in own if row.get(key) is not None] for key in ("height_growth_m", "dbh_growth_cm")]
        medians = [
            shown(float(np.median(values)) if values else None, places) for values, places in zip(growth, (2, 1))
        ]
        lines.append([class_label(name), *(shown(fates[fate]) for fate in change.FATES), shown(moved), *medians])
    header = [tr("Class"), *(words[fate] for fate in change.FATES), tr("Now in another class")]
    header += [tr("Height growth (m)"), tr("DBH growth (cm)")]
    return joined([table(header, lines), note(tr("By the class when first seen. Growth is the survivors' median."))])


def _change_map(plot: PlotView) -> Html:
    figure, (panel,) = new_figure(7.2)
    half = 1.1 * np.abs(plot.rows(PLOT_CHANGES)[0]["geometry"].bounds).max()
    panel.set(xlim=(-half, half), ylim=(-half, half), aspect="equal", xlabel=tr("East (m)"), ylabel=tr("North (m)"))
    draw_areas(panel, plot.rows(COVER_CHANGES), fill=False, edgecolor=INK, linewidth=0.8, zorder=3)
    key: list[Any] = []
    for kind in REGENERATION_TYPES:
        for name, colour in CHANGE_COLOURS.items():
            style = {"facecolor": to_rgba(colour, 0.5 if kind == ESTABLISHED else 0.2), "linewidth": 0}
            own = [row for row in plot.rows(change.FOOTPRINT_CHANGES) if (row["type"], row["change"]) == (kind, name)]
            draw_areas(panel, own, **style)
            key.append(Patch(label=f"{class_label(kind)}: {change_words()['change'][name]}", **style))
    for fate, shape in _MARKERS.items():
        trees = [row for row in plot.rows(STEM_CHANGES) if row.get("fate") == fate]
        sizes = [{MATURE: 80, ESTABLISHED: 30}.get(row["new_class"] or row["old_class"], 14) for row in trees]
        inside, edge = ("white", FATE_COLOURS[fate]) if fate == change.HIDDEN else (FATE_COLOURS[fate], "white")
        scale = 1.8 if fate in (change.NEW, change.LOST) else 1
        panel.scatter(
            *places_of(trees).T, scale * np.array(sizes), inside, shape, edgecolors=edge, linewidths=0.7, zorder=4
        )
        key.append(
            Line2D([], [], marker=shape, ls="none", mfc=inside, mec=edge, ms=8, label=fate_words()["fate"][fate])
        )
    legend_beside(panel, key)
    return embedded(figure, tr("What changed, with north up. Larger symbols are trees of a larger class."))


CHAPTERS = (Chapter(10, PLOT_CHANGES, of_plot, of_file, terms, alone=True),)
