"""The list of a plot's trees."""

from __future__ import annotations

from ....model.layers.regeneration import STEMS
from ....model.translation import tr
from ..chapter import Chapter
from ..drawing import is_guess
from ..markup import Html, joined, layer_table, note, shown, tag
from ..result import PlotView

_TEXTS = ("tree_id", "quadrant", "class", "species", "doubt", "dbh_source")
_FIGURES = ("dbh_cm", "height_m", "volume_m3", "azimuth_deg", "distance_m")
_ONLY_IF_FILLED = ("species", "doubt", "volume_m3")


def tree_list(plot: PlotView) -> Html:
    """Clockwise from north, as a crew would walk it."""
    trees = sorted(plot.rows(STEMS), key=lambda row: (row.get("azimuth_deg") or 0, row.get("distance_m") or 0))
    if not trees:
        return Html()
    rows = [{**row, "dbh_cm": f"({shown(row.get('dbh_cm'), 0)})"} if is_guess(row) else row for row in trees]
    texts, figures = (
        [name for name in names if name not in _ONLY_IF_FILLED or any(row.get(name) for row in rows)]
        for names in (_TEXTS, _FIGURES)
    )
    listing = layer_table(STEMS, rows, [*texts, *figures], text_columns=len(texts))
    legend = tr("Clockwise from north, as seen from the plot's centre. A DBH in brackets is a guess from the height.")
    return joined([tag("h3", tr("Tree list")), note(legend), listing])


CHAPTERS = (Chapter(90, STEMS, of_plot=tree_list),)
