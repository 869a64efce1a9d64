"""The count of juvenile stems."""

from __future__ import annotations

from ...model.layers.juvenile import PATCHES
from ...model.layers.regeneration import QUADRANTS
from ...model.translation import tr
from .markup import Html, Rows, joined, layer_table, note, tag
from .plot_map import juvenile_map
from .result import PlotView


def juvenile_results(plot: PlotView, areas: Rows) -> Html:
    """`areas` are the plot's quadrants and the plot itself, if its cover was mapped too."""
    if not plot.rows(PATCHES):
        return tag("p", tr("No regeneration patch was found."))
    parts = [layer_table(QUADRANTS, areas, ("quadrant", "juvenile_stems_ha"))] if areas else []
    return joined([*parts, patch_table(plot.rows(PATCHES)), juvenile_map(plot)])


def patch_table(patches: Rows) -> Html:
    columns = ("plot_id", "patch_id", "quadrant", "status", "area_m2", "stems", "stems_ha", "visible_pct")
    legend = note(tr("A dash means that the stems could not be counted."))
    return joined([layer_table(PATCHES, patches, columns, text_columns=4), legend])
