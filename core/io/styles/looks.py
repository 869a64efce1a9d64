"""The symbols and labels of each layer."""

from __future__ import annotations

from typing import Callable
from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ...model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES, UNESTABLISHED
from ...model.translation import tr
from .qml import CLEAR, Rule, at_centre, fill, labels, line, marker, renderer, rgba, single, text

# Blue against orange differs in hue and in lightness under every common kind of colour blindness.
CLASS_COLOURS = {MATURE: "#4d4d4d", ESTABLISHED: "#0072b2", UNESTABLISHED: "#e69f00"}
INK, _WHITE, DOUBT_COLOUR, JUVENILE_COLOUR = "#1a1a1a", "#ffffff", "#d7191c", "#7b3294"

# Without a CRS the map's scale means nothing, so everything is drawn.
_SCALE = "if(coalesce(@layer_crs, '') = '', 0, coalesce(@map_scale, 0))"
_CLOSE = f"{_SCALE} <= 500"  # a quadrant of 12.5 m still holds its label
_NEAR = f"{_SCALE} <= 5000"  # beyond this a plot is a speck


def class_label(tree_class: str) -> str:
    return {MATURE: tr("Mature"), ESTABLISHED: tr("Established"), UNESTABLISHED: tr("Unestablished")}[tree_class]


def _value(column: str) -> str:
    """NULL where a stage's layer lacks the column; a plain reference to it would fail the whole expression."""
    return f"attributes()['{column}']"


_DBH_SIZE_MM = f"1.5 + min(coalesce({_value('dbh_cm')}, 0), 100) / 12"


def _stem_matches() -> list[Element]:
    looks = (
        ("found", tr("Found"), marker(CLEAR, rgba(INK), 4, width_mm=0.4)),
        ("omitted", tr("Omitted"), marker(rgba(DOUBT_COLOUR), rgba(_WHITE), 3.6, shape="triangle")),
        ("false", tr("False"), marker(CLEAR, rgba(DOUBT_COLOUR), 3.6, width_mm=0.6, shape="cross2")),
        ("not_assessed", tr("Not assessed"), marker(CLEAR, rgba(INK, 0.4), 3, shape="square")),
    )
    return [renderer([Rule(label, symbol, f"\"status\" = '{status}'") for status, label, symbol in looks])]


def _stems() -> list[Element]:
    rules = [
        Rule(
            class_label(name),
            marker(rgba(colour), rgba(_WHITE), legend_mm, sized_by=_DBH_SIZE_MM),
            f"{_value('class')} = '{name}' AND {_NEAR}",
        )
        for (name, colour), legend_mm in zip(CLASS_COLOURS.items(), (3.6, 2.4, 1.8))
    ]
    unclassed = marker(rgba(_WHITE), rgba(INK), 2.4, sized_by=_DBH_SIZE_MM)
    ring = marker(CLEAR, rgba(DOUBT_COLOUR), 3.6, width_mm=0.45, sized_by=f"{_DBH_SIZE_MM} + 1.6")
    rules.append(Rule(tr("Not classed"), unclassed, f"{_value('class')} IS NULL AND {_NEAR}"))
    rules.append(Rule(tr("Doubtful"), ring, f"{_value('doubtful')} AND {_NEAR}"))
    return [renderer(rules)]


def _quadrants() -> list[Element]:
    figures = " || ".join(
        f"'\\n' || {text(class_label(name))} || ' ' || format_number({_value(name + '_pct')}, 1) || ' %'"
        for name in REGENERATION_TYPES
    )
    cover = f"coalesce({figures}, '\\n' || {text(tr('Not scanned'))})"
    label = f"\"quadrant\" || if(map_exist(attributes(), 'established_pct'), {cover}, '')"
    return [single(fill(CLEAR, rgba(INK), 0.25)), labels(f"if({_CLOSE}, {label}, NULL)", 9)]


def _plots() -> list[Element]:
    rules = [
        Rule(tr("Outline"), fill(CLEAR, rgba(INK), 0.6), _NEAR),
        Rule(tr("Centre"), at_centre(marker(rgba(INK), rgba(_WHITE), 2.4)), f"NOT ({_NEAR})"),
    ]
    return [renderer(rules), labels(f'if({_CLOSE}, NULL, "plot_id")', 9, offset_mm=3.5)]


def _regeneration() -> list[Element]:
    def rule(name: str) -> Rule:
        colour = CLASS_COLOURS[name]
        return Rule(class_label(name), fill(rgba(colour, 0.6), rgba(colour), 0.15), f"\"type\" = '{name}'")

    return [renderer([rule(name) for name in REGENERATION_TYPES])]


def _crowns() -> list[Element]:
    grey, mature = CLASS_COLOURS[MATURE], f"{_value('class')} IS '{MATURE}'"
    rules = [
        Rule(class_label(MATURE), fill(rgba(grey, 0.06), rgba(grey, 0.3), 0.15), mature),
        Rule(tr("Regeneration"), fill(CLEAR, rgba(grey, 0.8), 0.15), f"NOT ({mature})"),
    ]
    return [renderer(rules)]


# From the top of the legend to its bottom
LOOKS: dict[str, Callable[[], list[Element]]] = {
    "stem_matches": _stem_matches,
    "field_stems": lambda: [single(marker(rgba(_WHITE), rgba(INK), 2.4, sized_by=_DBH_SIZE_MM))],
    "stems": _stems,
    "juvenile_stems": lambda: [single(marker(rgba(JUVENILE_COLOUR), rgba(_WHITE), 1.3, width_mm=0.1))],
    "juvenile_axes": lambda: [single(line(rgba(JUVENILE_COLOUR, 0.7), 0.25))],
    "centres": lambda: [single(marker(CLEAR, rgba(INK), 3, width_mm=0.4, shape="cross"))],
    "quadrants": _quadrants,
    "plots": _plots,
    "circles": lambda: [single(fill(CLEAR, rgba(INK, 0.7), 0.25, dashed=True))],
    "patches": lambda: [single(fill(rgba(JUVENILE_COLOUR, 0.08), rgba(JUVENILE_COLOUR), 0.35, dashed=True))],
    "regeneration": _regeneration,
    "crowns": _crowns,
}
