"""Plots, their centres and their quadrants."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers.regeneration import REGENERATION_TYPES
from ....model.translation import tr
from ..look import CLOSE, NEAR, OUTLINES, POINTS, Look, value
from ..palette import INK, WHITE
from ..qml import CLEAR, Rule, at_centre, fill, labels_outside, marker, renderer, rgba, single, text
from ..words import Words, class_label


def _quadrants() -> list[Element]:
    figures = " || ".join(
        f"'\\n' || {text(class_label(name))} || ' ' || format_number({value(name + '_pct')}, 1) || ' %'"
        for name in REGENERATION_TYPES
    )
    cover = f"coalesce({figures}, '\\n' || {text(tr('Not scanned'))})"
    label = f"\"quadrant\" || if(map_exist(attributes(), 'established_pct'), {cover}, '')"
    plot = 'collect($geometry, group_by:="plot_id")'
    return [single(fill(CLEAR, rgba(INK), 0.25)), labels_outside(f"if({CLOSE}, {label}, NULL)", 9, plot)]


def _plots() -> list[Element]:
    rules = [
        Rule(tr("Outline"), fill(CLEAR, rgba(INK), 0.6), NEAR),
        Rule(tr("Centre"), at_centre(marker(rgba(INK), rgba(WHITE), 2.4)), f"NOT ({NEAR})"),
    ]
    return [renderer(rules), labels_outside(f'if({CLOSE}, NULL, "plot_id")', 9)]


def _plot_words() -> Words:
    return {"shape": {"square": tr("square"), "circle": tr("circle"), "polygon": tr("polygon")}}


def _quadrant_words() -> Words:
    return {"compass": {"NE": tr("NE"), "SE": tr("SE"), "SW": tr("SW"), "NW": tr("NW")}}


LOOKS = (
    Look("centres", POINTS + 90, lambda: [single(marker(CLEAR, rgba(INK), 3, width_mm=0.4, shape="cross"))]),
    Look("quadrants", OUTLINES, _quadrants, _quadrant_words),
    Look("plots", OUTLINES + 10, _plots, _plot_words, editable=("plot_id", "shape", "size_m", "rotation_deg")),
    Look("circles", OUTLINES + 20, lambda: [single(fill(CLEAR, rgba(INK, 0.7), 0.25, dashed=True))]),
)
