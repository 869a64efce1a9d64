"""Subplots, gaps, and the tables of counts."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers import counts
from ....model.translation import tr
from ..look import AREAS, NEAR, OUTLINES, SCALE, TABLES, Look, value
from ..qml import CLEAR, Rule, fill, labels_outside, renderer, rgba, single
from ..words import Words

SUBPLOT_COLOUR, GAP_COLOUR = "#a50f5d", "#6a51a3"


def _subplots() -> list[Element]:
    angle_count = f"{value('basal_area_factor')} IS NOT NULL"
    rules = [
        Rule(tr("Subplot"), fill(CLEAR, rgba(SUBPLOT_COLOUR), 0.45), f"NOT ({angle_count}) AND {NEAR}"),
        Rule(tr("End of the angle count"), fill(CLEAR, rgba(SUBPLOT_COLOUR), 0.3, True), f"{angle_count} AND {NEAR}"),
    ]
    legible = f'sqrt("area_m2") * 1000 / {SCALE} >= 5'  # millimetres on the map
    return [renderer(rules), labels_outside(f'if({legible}, "subplot", NULL)', 7)]


def _gaps() -> list[Element]:
    return [single(fill(rgba(GAP_COLOUR, 0.5), rgba(GAP_COLOUR), 0.2, pattern="dense6"))]


def status_words() -> Words:
    status = {counts.COMPLETE: tr("Complete"), counts.PARTIAL: tr("In part"), counts.NOT_COUNTED: tr("Not counted")}
    return dict.fromkeys(("status", "plot_status"), status)


_TABLES = (counts.PLOT_COUNTS, counts.COUNTS, counts.SPECIES_COUNTS)
LOOKS = (
    Look(counts.SUBPLOTS.name, OUTLINES - 10, _subplots),
    Look(counts.GAPS.name, AREAS + 80, _gaps),
    *(Look(spec.name, TABLES + 10 + number, words=status_words) for number, spec in enumerate(_TABLES)),
    Look("count_pairs", TABLES + 20, words=status_words),
)
