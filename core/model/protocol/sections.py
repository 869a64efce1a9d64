"""A protocol from the sections of its file: [protocol], [subplot NAME] and [class NAME]."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from ..errors import InputError
from ..translation import tr
from . import entries as kinds
from .design import CIRCLE, SQUARE, Measure, Protocol, SizeClass, SubplotDesign
from .entries import Entries, unknown

_FLAGS = ("breast_height_uphill", "breast_height_along_stem", "split_forks")
RULES = ("breast_height_m", *_FLAGS)  # the settings that a protocol can choose
_USUAL_BREAST_HEIGHT_M = 1.3
_KEYS = {
    "protocol": (
        *("name", "source", "assumed", "units", "breast_height", *_FLAGS),
        *("tally_dbh", "north_offset", "north_offset_column"),
    ),
    "subplot": (
        *("shape", "radius", "side", "area", "from", "offset", "azimuth", "basal_area_factor"),
        *("radius_column", "offset_column", "azimuth_column", "assumed"),
    ),
    "class": (
        *("subplots", "height_from", "height_below", "dbh_from", "dbh_below", "girth_from", "girth_below"),
        *("scores", "assumed"),
    ),
}


def protocol_from(source: str, sections: Mapping[str, Mapping[str, str]]) -> Protocol:
    grouped = _grouped(source, sections)
    for kind, example in (("protocol", "protocol"), ("subplot", "subplot NAME"), ("class", "class NAME")):
        if not grouped[kind]:
            message = tr("{path} has no section [{section}]. Start from a copy of a preset.")
            raise InputError(message.format(path=source, section=example))
    head = grouped["protocol"][""]
    subplots: dict[str, SubplotDesign] = {}
    for name, entries in grouped["subplot"].items():
        subplots[name] = _subplot(name, entries, list(subplots))
    breast_height_m = head.number("breast_height", kinds.BREAST_HEIGHT)
    rules = zip(RULES, (breast_height_m, *map(head.flag, _FLAGS)))
    protocol = Protocol(
        head.text("name") or "–",
        tuple(subplots.values()),
        tuple(_size_class(name, entries, subplots) for name, entries in grouped["class"].items()),
        tuple((name, value) for name, value in rules if value is not None),
        breast_height_m or _USUAL_BREAST_HEIGHT_M,
        _zero_unless_given(head.measure("north_offset", kinds.TURN)),
        head.number("tally_dbh", kinds.DIAMETER) or 0.0,
        head.choice("units", ("metric", "us")) == "us",
        head.text("assumed"),
    )
    _check_classes(protocol, head, grouped["class"])
    return protocol


def _grouped(source: str, sections: Mapping[str, Mapping[str, str]]) -> dict[str, dict[str, Entries]]:
    grouped: dict[str, dict[str, Entries]] = {kind: {} for kind in _KEYS}
    for title, values in sections.items():
        kind, _, name = " ".join(title.split()).partition(" ")
        kind = kind.lower()
        if kind not in _KEYS:
            raise InputError(f"{source}, [{title}]: {unknown(kind, _KEYS)}")
        taken = name.casefold() in map(str.casefold, grouped[kind])
        if taken or bool(name) == (kind == "protocol") or {",", ";"} & set(name):
            problem = tr("Write [protocol] once, and give each subplot and class a name of its own, without commas.")
            raise InputError(f"{source}, [{title}]: {problem}")
        grouped[kind][name] = Entries(source, title, values, _KEYS[kind])
    return grouped


def _subplot(name: str, entries: Entries, earlier: Sequence[str]) -> SubplotDesign:
    size = entries.one_of("radius", "side", "area")
    shape = entries.choice("shape", (SQUARE, CIRCLE) if size == "side" else (CIRCLE, SQUARE))
    factor = entries.number("basal_area_factor", kinds.FACTOR)
    for key in ("side",) if shape == CIRCLE else ("radius", "radius_column", "basal_area_factor"):
        if entries.text(key):
            raise entries.fault(key, tr("This does not suit the shape “{shape}”. Change one.").format(shape=shape))
    radius = entries.measure("radius", kinds.RADIUS)
    if area_m2 := entries.number("area", kinds.AREA):
        radius = replace(radius, value=math.sqrt(area_m2 / (math.pi if shape == CIRCLE else 4)))
    if side_m := entries.number("side", kinds.SIDE):
        radius = Measure(side_m / 2)
    if radius == Measure():
        raise entries.missing("radius" if shape == CIRCLE else "side")

    offset, azimuth = entries.measure("offset", kinds.OFFSET), entries.measure("azimuth", kinds.AZIMUTH)
    if (offset.value or offset.column) and azimuth == Measure():
        raise entries.missing("azimuth")
    if azimuth != Measure() and offset == Measure():
        raise entries.missing("offset")
    start = entries.text("from")
    if start is not None and start not in earlier:
        raise entries.fault("from", tr("Name a subplot that stands above this one in the file."))
    offset, azimuth = _zero_unless_given(offset), _zero_unless_given(azimuth)
    return SubplotDesign(name, shape, radius, offset, azimuth, start, factor, entries.text("assumed"))


def _zero_unless_given(measure: Measure) -> Measure:
    return Measure(0.0) if measure == Measure() else measure


def _size_class(name: str, entries: Entries, subplots: Mapping[str, SubplotDesign]) -> SizeClass:
    counted_in = tuple(dict.fromkeys(entries.names("subplots")))
    if not counted_in:
        raise entries.missing("subplots")
    for subplot in counted_in:
        if subplot not in subplots:
            raise entries.fault("subplots", unknown(subplot, subplots))
    height_m = _range(entries, "height_below", *(entries.number(f"height_{end}", kinds.HEIGHT) for end in _ENDS))
    dbh_cm = _range(entries, entries.one_of("dbh_below", "girth_below"), *(_dbh_cm(entries, end) for end in _ENDS))
    if not dbh_cm[0] and any(subplots[subplot].basal_area_factor for subplot in counted_in):
        raise entries.missing("dbh_from")
    scores = [int(word) if word.isdecimal() and len(word) < 7 else 0 for word in entries.names("scores")]
    if any(low >= high for low, high in zip([0, *scores], scores)):
        raise entries.fault("scores", tr("Give rising whole numbers, such as 1, 5, 16."))
    return SizeClass(name, counted_in, height_m, dbh_cm, tuple(scores), entries.text("assumed"))


_ENDS = ("from", "below")


def _dbh_cm(entries: Entries, end: str) -> float | None:
    key = entries.one_of(f"dbh_{end}", f"girth_{end}") or f"dbh_{end}"
    value = entries.number(key, kinds.DIAMETER)
    return value / math.pi if value and key.startswith("girth") else value


def _range(entries: Entries, upper_key: str | None, low: float | None, high: float | None) -> tuple[float, float]:
    limits = (low or 0.0, math.inf if high is None else high)
    if limits[0] >= limits[1]:
        raise entries.fault(upper_key or "", tr("The upper limit must lie above the lower one."))
    return limits


def _check_classes(protocol: Protocol, head: Entries, sections: Mapping[str, Entries]) -> None:
    for size in protocol.classes:
        low_m, high_m = protocol.heights_m(size)
        if low_m >= high_m:
            raise sections[size.name].fault(
                "height_below", tr("Trees below breast height have no DBH. Change a limit.")
            )
        if size.dbh_cm[0] < protocol.tally_dbh_cm < size.dbh_cm[1] and high_m > protocol.breast_height_m:
            raise head.fault("tally_dbh", tr("It cuts the class “{name}”. Give a class limit.").format(name=size.name))
    for first, second in combinations(protocol.classes, 2):
        if _overlap(protocol.heights_m(first), protocol.heights_m(second)) and _overlap(first.dbh_cm, second.dbh_cm):
            message = tr("{path}: a tree could be in both [class {first}] and [class {second}]. Change their limits.")
            raise InputError(message.format(path=head.source, first=first.name, second=second.name))


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return max(first[0], second[0]) < min(first[1], second[1])
