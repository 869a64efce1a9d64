"""How the scan was laid on the field stem map."""

from __future__ import annotations

from ....model.layers.alignment import ALIGNMENT, ALIGNMENT_STEMS
from ....model.translation import tr
from ..chapter import Chapter
from ..markup import Html, Rows, joined, layer_table, note, on_request, tag
from ..result import PlotView, Result

_FIGURES = ("turn_deg", "shift_east_m", "shift_north_m", "partners", "reference_stems", "rmse_m", "chance")
_STEMS = ("field_id", "field_dbh_cm", "scan_dbh_cm", "residual_m")


def of_plot(plot: PlotView) -> Html:
    rows, stems = plot.rows(ALIGNMENT), plot.rows(ALIGNMENT_STEMS)
    if not rows:
        return Html()
    listing = on_request(layer_table(ALIGNMENT_STEMS, stems, _STEMS), len(stems))
    legend = tr("The scan was turned clockwise about the plot's centre, and shifted, to lie on the stems of {table}.")
    return joined(
        [tag("h3", tr("Alignment")), note(legend.format(table=rows[0].get("reference"))), _table(rows), listing]
    )


def of_file(result: Result) -> Html:
    rows = result.rows(ALIGNMENT)
    return tag("section", tag("h2", tr("Alignment")), _table(rows)) if len(rows) > 1 else Html()


def _table(rows: Rows) -> Html:
    rows = [{**row, "chance": _chance(row.get("chance"))} for row in rows]
    return layer_table(ALIGNMENT, rows, ("plot_id", *_FIGURES))


def _chance(chance: float | None) -> str | None:
    return None if chance is None else "< 0.000001" if chance < 1e-6 else f"{chance:.6f}"


CHAPTERS = (Chapter(80, ALIGNMENT, of_plot, of_file, alone=True),)
