"""Alignment, the scanned area, and the change between two surveys."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers.change import GAINED, HIDDEN, LOST, NEW, OUTSIDE, SHADOW, SURVIVOR, UNKNOWN, VEGETATION
from ....model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES
from ....model.layers.scanned import BREAST, LOW, REACHED
from ....model.translation import tr
from ..look import AREAS, CLOSE, NEAR, OUTLINES, POINTS, Look, value
from ..palette import CLASS_COLOURS, DOUBT_COLOUR, INK, WHITE
from ..qml import CLEAR, Rule, at_centre, fill, labels, labels_outside, marker, renderer, rgba, single, text
from ..words import Words, class_label, common_words

# Green against vermilion, in shades that stay apart under colour blindness. Each fate has its own shape too.
FATE_COLOURS = {SURVIVOR: "#4d4d4d", NEW: "#009e73", LOST: "#d55e00", HIDDEN: "#8c8c8c"}
CHANGE_COLOURS = {GAINED: FATE_COLOURS[NEW], LOST: FATE_COLOURS[LOST]}
_SHAPES = {SURVIVOR: "circle", NEW: "triangle", LOST: "diamond", HIDDEN: "circle"}


def fate_words() -> Words:
    fates = {SURVIVOR: tr("Survivor"), NEW: tr("New"), LOST: tr("Lost"), HIDDEN: tr("Hidden")}
    reasons = {
        OUTSIDE: tr("Outside the other survey"),
        SHADOW: tr("In the other scan's shadow"),
        VEGETATION: tr("Vegetation stands there"),
        UNKNOWN: tr("Cannot be judged"),
    }
    return {
        "fate": fates,
        "reason": reasons,
        "old_class": common_words()["class"],
        "new_class": common_words()["class"],
    }


def change_words() -> Words:
    return {"change": {GAINED: tr("Gained"), LOST: tr("Lost")}}


def _part_words() -> Words:
    return {"part": {REACHED: tr("Seen"), LOW: tr("Low vegetation"), BREAST: tr("Vegetation at breast height")}}


def _fates() -> list[Element]:
    words, rules = fate_words()["fate"], []
    tree_class = f"coalesce({value('new_class')}, {value('old_class')})"
    size = f"if({tree_class} = '{MATURE}', 1.6, if({tree_class} = '{ESTABLISHED}', 1.1, 0.8))"
    for fate in (HIDDEN, SURVIVOR, LOST, NEW):
        inside, outline = (WHITE, FATE_COLOURS[fate]) if fate == HIDDEN else (FATE_COLOURS[fate], WHITE)
        size_mm = 3.4 if fate in (NEW, LOST) else 1.8
        symbol = marker(rgba(inside), rgba(outline), size_mm, sized_by=f"{size_mm} * {size}", shape=_SHAPES[fate])
        rules.append(Rule(words[fate], symbol, f"{value('fate')} = '{fate}' AND {NEAR}"))
    return [renderer(rules)]


def _footprints() -> list[Element]:
    rules = []
    for kind in REGENERATION_TYPES:
        for change, colour in CHANGE_COLOURS.items():
            symbol = fill(rgba(colour, 0.5 if kind == ESTABLISHED else 0.2), CLEAR, 0.1)
            where = f"{value('type')} = '{kind}' AND {value('change')} = '{change}'"
            rules.append(Rule(f"{class_label(kind)}: {change_words()['change'][change]}", symbol, where))
    return [renderer(rules)]


def _quadrants() -> list[Element]:
    def line(kind: str) -> str:
        change = value(f"{kind}_change_pct")
        signed = f"if({change} > 0, '+', '') || format_number({change}, 1)"
        return f"{text(class_label(kind) + ' ')} || coalesce({signed}, '–')"

    lines = " || '\\n' || ".join([value("quadrant"), *map(line, REGENERATION_TYPES)])
    plot = 'coalesce(collect($geometry, group_by := "plot_id"), $geometry)'
    return [single(fill(CLEAR, rgba(INK), 0.25)), labels_outside(f"if({CLOSE}, {lines}, NULL)", 9, plot)]


def _plots() -> list[Element]:
    """From afar, a plot is a dot that tells whether its established cover rose or fell beyond its range."""
    up, down = f"{value('established_change_low_pct')} > 0", f"{value('established_change_high_pct')} < 0"
    cases = (
        (tr("No clear change"), FATE_COLOURS[HIDDEN], "circle", f"NOT coalesce({up} OR {down}, false)"),
        (tr("Less established cover"), CHANGE_COLOURS[LOST], "diamond", down),
        (tr("More established cover"), CHANGE_COLOURS[GAINED], "triangle", up),
    )
    dots = [
        Rule(label, at_centre(marker(rgba(colour), rgba(WHITE), 3.5, shape=shape)), f"{where} AND NOT ({NEAR})")
        for label, colour, shape, where in cases
    ]
    return [renderer([Rule(tr("Plot"), fill(CLEAR, rgba(INK), 0.5)), *dots])]


def _field_stems() -> list[Element]:
    rules = [
        Rule(label, marker(CLEAR, rgba(colour), 4.5, width_mm=0.35, shape="square"), f"{where} AND {NEAR}")
        for label, colour, where in (
            (tr("Without a partner"), DOUBT_COLOUR, f"NOT {value('has_partner')}"),
            (tr("With a partner"), FATE_COLOURS[NEW], value("has_partner")),
        )
    ]
    return [renderer(rules), labels(f"if({CLOSE}, {value('field_id')}, NULL)", 8, 4)]


def _scanned() -> list[Element]:
    words, grey = _part_words()["part"], CLASS_COLOURS[MATURE]
    opacities = {REACHED: 0.12, LOW: 0.25, BREAST: 0.35}
    rules = [
        Rule(words[part], fill(rgba(grey, share), CLEAR, 0.1), f"{value('part')} = '{part}'")
        for part, share in opacities.items()
    ]
    return [renderer(rules)]


LOOKS = (
    Look("stem_changes", POINTS + 5, _fates, fate_words, expanded=True),
    Look("alignment_stems", POINTS + 50, _field_stems),
    Look("alignment", POINTS + 60, lambda: [single(marker(CLEAR, rgba(INK), 4, width_mm=0.4, shape="cross"))]),
    Look("plot_changes", OUTLINES + 1, _plots),
    Look("cover_changes", OUTLINES + 2, _quadrants),
    Look("footprint_changes", AREAS + 5, _footprints, change_words, expanded=True),
    Look("scanned", AREAS + 90, _scanned, _part_words, ticked=False),
    Look("count_changes", words=lambda: {"size_class": common_words()["class"]}),
)
