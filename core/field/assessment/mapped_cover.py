"""Cover classes by quadrant as a result holds them, and the scheme that they are in."""

from __future__ import annotations

import json
from dataclasses import dataclass

from ...io.geopackage import file_and_layer, layer_names, read_layer
from ...io.tables import Source, Table, numbers
from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.layers.regeneration import QUADRANTS, REGENERATION_TYPES
from ...model.layers.runs import RUNS
from ...model.settings import settings_of
from ...model.settings.cover import CLASS_BREAKS, CoverClassSettings
from ...model.translation import tr
from .field_cover import CoverRecord, by_quadrant, quadrants_of
from .results import result_table
from .scheme import Scheme

_STORED_PCT = 0.051  # cover may have been rounded to a tenth after it was classed


@dataclass(frozen=True)
class MappedCover:
    scheme: Scheme
    records: dict[tuple[str, str], CoverRecord]  # by plot and quadrant
    quadrant_at: dict[tuple[str, str], str]  # by plot and compass direction
    warnings: list[str]


def read_mapped_cover(result: Source, settings: CoverClassSettings | None) -> MappedCover:
    """The result's classes in the scheme of `settings`, or else in its own."""
    table = result_table(result, QUADRANTS.name)
    classes = {kind: _class_numbers(table, kind) for kind in REGENERATION_TYPES}
    columns = {kind: table.find([f"{kind}_pct"]) for kind in REGENERATION_TYPES}
    covers = {kind: numbers(table, column, 0, 100.5) for kind, column in columns.items() if column is not None}
    both = [pair for kind in covers for pair in zip(covers[kind], classes[kind])]
    known = [(cover, number) for cover, number in both if cover is not None and number is not None]

    asked = [Scheme(settings.cover_breaks())] if settings else []
    made, warnings = _recorded_schemes(result), []
    if not made:
        candidates = [*asked, *map(Scheme, CLASS_BREAKS.values())]
        fitting = [scheme for scheme in candidates if _fits(scheme, known)]
        made = (fitting or candidates)[:1]
        if not (fitting and asked):
            message = tr("{table} does not record which cover classes it uses. They were taken to be {classes}.")
            warnings.append(message.format(table=table.name, classes=made[0]))
    scheme = (asked or made)[0]
    if made != [scheme]:
        names = {"table": table.name, "made": "; ".join(map(str, made)), "classes": scheme}
        classed = sum(number is not None for column in classes.values() for number in column)
        if len(known) < classed or (len(made) > 1 and not asked):
            message = tr(
                "{table} uses the cover classes {made}, which cannot be compared with {classes}. "
                "Map it again with one scheme."
            )
            raise InputError(message.format(**names))
        classes = {
            kind: [None if pct is None else scheme.class_of_cover(pct) for pct in covers[kind]] for kind in covers
        }
        warnings.append(
            tr("{table} uses the cover classes {made}. Its cover was classed anew as {classes}.").format(**names)
        )
    return _mapped(table, scheme, classes, warnings)


def _mapped(table: Table, scheme: Scheme, classes: dict[str, list[int | None]], warnings: list[str]) -> MappedCover:
    plot_ids, quadrants = table.filled(table.require(["plot_id"])), quadrants_of(table)
    records = []
    for index, row in enumerate(table.rows):
        own = {kind: column[index] for kind, column in classes.items()}
        for kind, number in own.items():
            if number is not None and number > len(scheme.ranges):
                problem = tr("That is not one of the classes {classes}. Choose the scheme that was used.")
                raise table.fault(row, table.require([f"{kind}_class"]), problem.format(classes=scheme))
        records.append(CoverRecord(row.number, plot_ids[index], quadrants[index], own))
    compass = table.find(["compass"])
    quadrant_at = {} if compass is None else dict(zip(zip(plot_ids, table.texts(compass)), quadrants))
    return MappedCover(scheme, by_quadrant(table, records), quadrant_at, warnings)


def _class_numbers(table: Table, kind: str) -> list[int | None]:
    return [
        None if value is None else round(value) for value in numbers(table, table.require([f"{kind}_class"]), 1, 101)
    ]


def _fits(scheme: Scheme, known: list[tuple[float, int]]) -> bool:
    return all(
        scheme.class_of_cover(cover - _STORED_PCT) <= number <= scheme.class_of_cover(cover + _STORED_PCT)
        for cover, number in known
    )


def _recorded_schemes(result: Source) -> list[Scheme]:
    """The schemes of the runs that wrote the quadrants."""
    if isinstance(result, Layer):
        return []
    path, _ = file_and_layer(result)
    if path.suffix.lower() != ".gpkg" or RUNS.name not in layer_names(path):
        return []
    schemes = []
    for run in dict.fromkeys((row.get("settings"), row.get("layers")) for row in read_layer(path, RUNS.name).rows):
        try:
            stored, layers = (json.loads(str(text)) for text in run)
            if QUADRANTS.name in layers:
                values = {entry.name: entry.checked(stored[entry.name]) for entry in settings_of(CoverClassSettings)}
                schemes.append(Scheme(CoverClassSettings(**values).cover_breaks()))
        except (TypeError, ValueError, KeyError, InputError):  # a failed plot, or a record edited by hand
            continue
    return list(dict.fromkeys(schemes))
