"""Many plots at a glance."""

from __future__ import annotations

import numpy as np
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.ticker import MaxNLocator

from ...field.assessment.scheme import Scheme
from ...io.plots.crs import units_per_metre
from ...model.layers.counts import PLOT_COUNTS
from ...model.layers.inventory import SUMMARY
from ...model.layers.juvenile import PATCHES
from ...model.layers.regeneration import PLOTS, REGENERATION_TYPES
from ...model.layers.runs import FAILED, RUNS
from ...model.translation import tr
from .cover import STAND_COLUMNS, cover_table, other_cover_table
from .drawing import CLASS_COLOURS, INK, class_label, embedded, new_figure, places_of, values_of
from .juveniles import patch_table
from .markup import Html, Rows, decimals_of, joined, layer_table, note, shown, table, tag
from .protocol import protocol_note
from .result import Result, has_shape

_MEANS = ("mean", "standard_error", "plots", "plots_missing", "plots_partial")


def inventory_section(result: Result, mapped: int, scheme: Scheme | None) -> Html:
    plots = result.rows(PLOTS)
    failed = [run for run in result.rows(RUNS) if run.get("status") == FAILED]
    parts = [tag("h2", tr("Overview"))]
    parts.append(tag("p", tr("Plots mapped: {mapped}. Failed: {failed}.").format(mapped=mapped, failed=len(failed))))
    if failed:
        parts.append(tag("div", layer_table(RUNS, failed, ("plot_id", "error"), text_columns=2), class_="warnings"))
    if result.rows(SUMMARY):
        parts.append(_means([row for row in result.rows(SUMMARY) if row.get("size_class") is None]))
    if counted := [row for row in result.rows(SUMMARY) if row.get("size_class") is not None]:
        parts += [tag("h3", tr("Counts by the protocol")), protocol_note(result), _counts(counted, result)]
    if plots:
        names = [shown(row.get("plot_id")) for row in plots]
        counts = [*STAND_COLUMNS, *(["juvenile_stems_ha"] if result.has(PATCHES) else [])]
        parts += [_maps([row for row in plots if has_shape(row)], result.layer(PLOTS).crs), _histograms(plots)]
        parts += [tag("h3", tr("Cover")), cover_table(tr("Plot"), names, plots, scheme)]
        parts.append(other_cover_table(tr("Plot"), names, plots))
        parts += [tag("h3", tr("Trees")), layer_table(PLOTS, plots, ("plot_id", *counts))]
    elif result.rows(PATCHES):
        parts.append(patch_table(result.rows(PATCHES)))
    return tag("section", *parts)


def _means(summary: Rows) -> Html:
    labels = {column.name: tr(column.label) for column in (*PLOTS.columns, *SUMMARY.columns)}
    figures = [str(row.get("figure")) for row in summary]
    numbers = _MEANS if any(row.get("plots_partial") for row in summary) else _MEANS[:-1]
    lines = [
        [
            tr("All plots") if row.get("stratum") is None else str(row["stratum"]),
            labels.get(figure, figure),
            *(shown(row.get(name), decimals_of(figure)) for name in numbers),
        ]
        for row, figure in zip(summary, figures)
    ]
    header = [labels[name] for name in ("stratum", "figure", *numbers)]
    return joined([table(header, lines, text_columns=2), note(tr("Means over plots, each plot counting once."))])


def _counts(summary: Rows, result: Result) -> Html:
    labels = {column.name: tr(column.label) for column in (*PLOT_COUNTS.columns, *SUMMARY.columns)}
    limits = {row.get("size_class"): row.get("limits") for row in result.rows(PLOT_COUNTS)}
    lines = [
        [
            tr("All plots") if row.get("stratum") is None else str(row["stratum"]),
            shown(row["size_class"]),
            shown(limits.get(row["size_class"])),
            *(shown(row.get(name), 0) for name in _MEANS),
        ]
        for row in summary
    ]
    header = [labels[name] for name in ("stratum", "size_class", "limits", "stems_ha", *_MEANS[1:])]
    return table(header, lines, text_columns=3)


def _maps(plots: Rows, crs: str | None) -> Html:
    if len(plots) < 2:
        return Html()
    places = places_of(plots)
    middle = (places.min(axis=0) + places.max(axis=0)) / 2
    places_m = (places - middle) @ np.linalg.inv(units_per_metre(crs, *middle)).T
    in_km = np.abs(places_m).max() > 1000
    x, y = places_m.T / (1000 if in_km else 1)
    labels = (tr("East (km)"), tr("North (km)")) if in_km else (tr("East (m)"), tr("North (m)"))
    size = float(np.clip(12_000 / len(plots), 5, 120))
    figure, panels = new_figure(4, columns=2)
    for panel, kind in zip(panels, REGENERATION_TYPES):
        cover = values_of(plots, f"{kind}_pct")
        known = np.isfinite(cover)
        shades = LinearSegmentedColormap.from_list(kind, ["white", CLASS_COLOURS[kind]])
        style = {"cmap": shades, "vmin": 0, "vmax": cover[known].max(initial=1), "linewidths": size / 200}
        dots = panel.scatter(x[known], y[known], size, cover[known], edgecolors=INK, **style)
        panel.scatter(x[~known], y[~known], size / 2, "#888888", marker="x", linewidths=1)
        panel.margins(0.1)
        panel.set_aspect("equal", adjustable="datalim")
        panel.set(xlabel=labels[0], ylabel=labels[1])
        figure.colorbar(dots, ax=panel, label=f"{class_label(kind)} (%)", shrink=0.8)
    return embedded(figure, tr("Cover by plot. A cross is a plot that the scan did not reach."))


def _histograms(plots: Rows) -> Html:
    figure, panels = new_figure(2.8, columns=2)
    for panel, kind in zip(panels, REGENERATION_TYPES):
        cover = values_of(plots, f"{kind}_pct")
        cover = cover[np.isfinite(cover)]
        edges = MaxNLocator(20, steps=[1, 2, 5, 10]).tick_values(0, cover.max(initial=5))
        panel.hist(cover, edges, color=CLASS_COLOURS[kind], edgecolor="white", linewidth=0.5)
        panel.set(xlabel=f"{class_label(kind)} (%)", ylabel=tr("Plots"))
        panel.yaxis.set_major_locator(MaxNLocator(integer=True))
    return embedded(figure, tr("How cover varies between plots."))
