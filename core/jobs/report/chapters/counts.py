"""Counts by a protocol, stocking, and species."""

from __future__ import annotations

from ....model.layers import counts
from ....model.layers.assessment import COUNT_ERRORS
from ....model.layers.counts import COUNTS, GAPS, PLOT_COUNTS, SPECIES_COUNTS, SPECIES_COVER, SUBPLOTS
from ....model.layers.definition import LayerSpec
from ....model.layers.regeneration import PLOTS
from ....model.translation import tr
from ..chapter import Chapter
from ..count_maps import stocking_map, subplot_map
from ..markup import Html, Rows, joined, layer_table, note, tag
from ..protocol import protocol_note
from ..result import PlotView

_FIGURES = ("stems", "stems_ha", "stems_acre", "basal_area_m2_ha")
_ONLY_IF_FILLED = ("stems_acre", "score", "reason")


def plot_counts(plot: PlotView) -> Html:
    rows, by_subplot = plot.rows(PLOT_COUNTS), plot.rows(COUNTS)
    if not rows:
        return Html()
    whole = ("plot_stems_ha", "plot_basal_area_m2_ha")
    parts = [tag("h3", tr("Counts by the protocol")), protocol_note(plot.result)]
    parts.append(_table(PLOT_COUNTS, rows, ("size_class", "limits", "status", "reason"), (*_FIGURES, *whole)))
    if any(row.get("tally_status") for row in plot.rows(PLOTS)):
        totals = ("tally_stems_ha", "tally_basal_area_m2_ha", "mature_stems_ha", "basal_area_m2_ha")
        parts.append(_table(PLOTS, plot.rows(PLOTS), (), totals))
        parts.append(note(tr("The first two figures are by the protocol, the other two of the whole plot.")))
    if len(by_subplot) > len(rows) or any(row.get("score") for row in by_subplot):
        parts.append(_table(COUNTS, by_subplot, ("size_class", "subplot", "status", "reason"), (*_FIGURES, "score")))
    return joined([*parts, subplot_map(plot)])


def stocking(plot: PlotView) -> Html:
    figures = _table(PLOTS, plot.rows(PLOTS), (), ("well_spaced_stems_ha", "gap_pct"))
    return joined([tag("h3", tr("Stocking")), figures, stocking_map(plot)]) if plot.rows(PLOTS) else Html()


def species(plot: PlotView) -> Html:
    if not plot.rows(SPECIES_COVER):
        return Html()
    figures = [column.name for column in SPECIES_COVER.columns if column.kind is float]
    parts = [tag("h3", tr("Species")), _table(SPECIES_COVER, plot.rows(SPECIES_COVER), ("species",), tuple(figures))]
    parts.append(note(tr("Crowns overlap, so the species' covers can add up to more than the plot's.")))
    if rows := plot.rows(SPECIES_COUNTS):
        parts.append(_table(SPECIES_COUNTS, rows, ("size_class", "species", "status"), (*_FIGURES, "share_pct")))
    return joined(parts)


def _table(spec: LayerSpec, rows: Rows, texts: tuple[str, ...], figures: tuple[str, ...]) -> Html:
    reasons = {
        counts.BELOW_FLOOR: tr("below the vegetation floor"),
        counts.NO_SEEDLINGS: tr("seedlings not sought"),
        counts.HIDDEN: tr("hidden"),
        counts.OUTSIDE_SCAN: tr("outside the scan"),
    }
    worded = [
        {
            **row,
            "species": row.get("species") or tr("Unknown"),
            "reason": ", ".join(reasons.get(code, code) for code in (row.get("reason") or "").split(", ")) or None,
        }
        for row in rows
    ]
    left, right = (
        [name for name in names if name not in _ONLY_IF_FILLED or any(row.get(name) is not None for row in rows)]
        for names in (texts, figures)
    )
    return layer_table(spec, worded, [*left, *right], text_columns=len(left))


def _count_terms() -> dict[str, str]:
    return {
        tr("Tallied"): tr("A tree is tallied if it stands in a subplot in which the protocol counts its size class."),
        tr("In part"): tr("The scan missed some of the class's heights or of its subplots, so the count is too low."),
    }


def _stocking_terms() -> dict[str, str]:
    return {
        tr("Well spaced"): tr("Young trees of the minimum height, no two of them closer than the minimum distance."),
        tr("Gaps"): tr(
            "Scanned ground with no young or mature tree within the minimum distance: there is room to plant."
        ),
    }


CHAPTERS = (
    Chapter(20, SUBPLOTS, of_plot=plot_counts, terms=_count_terms),
    Chapter(22, GAPS, of_plot=stocking, terms=_stocking_terms),
    Chapter(24, SPECIES_COVER, of_plot=species),
    Chapter(26, COUNT_ERRORS, alone=True),  # shown with the other comparisons
)
