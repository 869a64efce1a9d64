"""Footprints and crowns."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers.regeneration import MATURE, REGENERATION_TYPES
from ....model.translation import tr
from ..look import AREAS, SCALE, Look, value
from ..palette import CLASS_COLOURS, DOUBT_COLOUR, FORM_COLOURS
from ..qml import CLEAR, Rule, fill, renderer, rgba, with_expressions
from ..words import class_label, form_label


def _fading(symbol: Element, colour: str, opacity: float) -> Element:
    """The fill thins as the user zooms in, to show the scan beneath."""
    alpha = f"{round(255 * opacity)} * scale_linear({SCALE}, 20, 120, 0.35, 1)"
    return with_expressions(symbol, fillColor=f"set_color_part('{colour}', 'alpha', {alpha})")


def _regeneration() -> list[Element]:
    def rule(name: str) -> Rule:
        colour = CLASS_COLOURS[name]
        symbol = _fading(fill(rgba(colour, 0.6), rgba(colour), 0.2), colour, 0.6)
        return Rule(class_label(name), symbol, f"\"type\" = '{name}'")

    return [renderer([rule(name) for name in REGENERATION_TYPES])]


def _others() -> list[Element]:
    rules = [
        Rule(
            form_label(form),
            _fading(fill(rgba(colour, 0.8), rgba(colour), 0.2, pattern="b_diagonal"), colour, 0.8),
            f"{value('form')} = '{form}'",
        )
        for form, colour in FORM_COLOURS.items()
    ]
    doubt = Rule(tr("May be a tree"), fill(CLEAR, rgba(DOUBT_COLOUR), 0.3, dashed=True), value("doubtful"))
    return [renderer([*rules, doubt])]


def _crowns() -> list[Element]:
    grey, mature = CLASS_COLOURS[MATURE], f"{value('class')} IS '{MATURE}'"
    rules = [
        Rule(class_label(MATURE), fill(rgba(grey, 0.04), rgba(grey, 0.3), 0.15), mature),
        Rule(tr("Regeneration"), fill(CLEAR, rgba(grey, 0.8), 0.15), f"NOT ({mature})"),
    ]
    return [renderer(rules)]


LOOKS = (
    Look("regeneration", AREAS + 20, _regeneration, expanded=True),
    Look("others", AREAS + 30, _others, editable=("form",), expanded=True),
    Look("crowns", AREAS + 40, _crowns),
)
