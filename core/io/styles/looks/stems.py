"""Stems: the map's, the crew's, and how they match."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers.assessment import FALSE, FOUND, NOT_ASSESSED, OMITTED
from ....model.stem import HEIGHT_RULE
from ....model.translation import tr
from ..look import NEAR, POINTS, SCALE, Look, value
from ..palette import CLASS_COLOURS, DOUBT_COLOUR, INK, WHITE
from ..qml import CLEAR, Rule, marker, renderer, rgba, single, true_circle
from ..words import EDITABLE, Words, class_label

_GUESSED = f"{value('dbh_source')} IS '{HEIGHT_RULE}'"
_MEASURED_CM = f"if({_GUESSED}, 0, coalesce({value('dbh_cm')}, 0))"
# Where the slice shows the bark, a dot would hide it. The dot shrinks, and the true circle takes over.
_AT_THE_BARK = f"{SCALE} <= 60"
_DOT_MM = f"1.5 + if({_AT_THE_BARK}, 0, min({_MEASURED_CM}, 100) / 12)"
_STEM_MM = f"if({_GUESSED}, 2.2, {_DOT_MM})"


def _stems() -> list[Element]:
    """A guessed DBH gives no size and no circle, and its dot is hollow."""
    rules = [
        Rule(
            class_label(name),
            marker(rgba(colour), rgba(WHITE), legend_mm, sized_by=_STEM_MM),
            f"{value('class')} = '{name}' AND {NEAR}",
        )
        for (name, colour), legend_mm in zip(CLASS_COLOURS.items(), (3.6, 2.4, 1.8))
    ]
    ring_mm = f"max({_STEM_MM}, if({_AT_THE_BARK}, 10 * {_MEASURED_CM} / {SCALE} + 1.5, 0)) + 1.6"
    rules += [
        Rule(
            tr("Not classed"),
            marker(rgba(WHITE), rgba(INK), 2.4, sized_by=_DOT_MM, shape="square"),
            f"{value('class')} IS NULL AND {NEAR}",
        ),
        Rule(tr("DBH guessed"), marker(rgba(WHITE), rgba(INK), 0.9, width_mm=0.1), f"{_GUESSED} AND {NEAR}"),
        Rule(
            tr("DBH, true to scale"),
            true_circle(rgba(INK), f"{_MEASURED_CM} / 100"),
            f"{_MEASURED_CM} > 0 AND {_AT_THE_BARK}",
        ),
        Rule(
            tr("Doubtful"),
            marker(CLEAR, rgba(DOUBT_COLOUR), 3.6, width_mm=0.45, sized_by=ring_mm),
            f"{value('doubtful')} AND {NEAR}",
        ),
    ]
    return [renderer(rules)]


def _match_words() -> Words:
    words = {FOUND: tr("Found"), OMITTED: tr("Omitted"), FALSE: tr("False"), NOT_ASSESSED: tr("Not assessed")}
    return {"status": words}


def _matches() -> list[Element]:
    symbols = {
        FOUND: marker(CLEAR, rgba(INK), 4, width_mm=0.4),
        OMITTED: marker(rgba(DOUBT_COLOUR), rgba(WHITE), 3.6, shape="triangle"),
        FALSE: marker(CLEAR, rgba(DOUBT_COLOUR), 3.6, width_mm=0.6, shape="cross2"),
        NOT_ASSESSED: marker(CLEAR, rgba(INK, 0.4), 3, shape="square"),
    }
    words = _match_words()["status"]
    return [renderer([Rule(words[status], symbol, f"\"status\" = '{status}'") for status, symbol in symbols.items()])]


def _field_stems() -> list[Element]:
    return [single(marker(rgba(WHITE), rgba(INK), 2.4, sized_by=_DOT_MM))]


LOOKS = (
    Look("stem_matches", POINTS, _matches, _match_words),
    Look("field_stems", POINTS + 10, _field_stems, editable=("plot_id", "tree_id", "field_id", "dbh_cm", "species")),
    Look("stems", POINTS + 20, _stems, editable=EDITABLE, expanded=True),
)
