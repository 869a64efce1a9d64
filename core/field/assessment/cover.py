"""Mapped cover against field records."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from itertools import product
from typing import Any

from ...io.tables import Source
from ...model.errors import InputError
from ...model.layers.assessment import COVER_CONFUSION, COVER_ERRORS, COVER_PAIRS, COVER_UNMATCHED
from ...model.layers.definition import Layer
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.settings.cover import CoverClassSettings
from ...model.translation import tr
from .cover_errors import CoverErrors, cover_errors
from .field_cover import CoverRecord, by_quadrant, read_field_cover
from .mapped_cover import MappedCover, read_mapped_cover
from .partners import Unmatched, same_plots
from .scheme import Scheme
from .text import cover_text, notes_text


@dataclass(frozen=True)
class CoverPair:
    plot_id: str
    quadrant: str
    type: str
    predicted: int
    reference: int


@dataclass(frozen=True)
class CoverAssessment:
    established: CoverErrors
    unestablished: CoverErrors
    scheme: Scheme
    pairs: tuple[CoverPair, ...]
    unmatched: tuple[Unmatched, ...]
    warnings: tuple[str, ...]

    @property
    def types(self) -> dict[str, CoverErrors]:
        return dict(zip(REGENERATION_TYPES, (self.established, self.unestablished)))

    def as_dict(self) -> dict[str, Any]:
        """Plain values, ready for JSON."""
        return {
            **{kind: asdict(errors) for kind, errors in self.types.items()},
            "classes": {name: getattr(self.scheme, name) for name in ("labels", "centres_pct", "differences_pct")},
            "unmatched": [
                {"plot_id": one.plot_id, "quadrant": one.item, "reason": one.reason} for one in self.unmatched
            ],
            "warnings": list(self.warnings),
        }

    def as_text(self) -> str:
        return "\n\n".join([*cover_text(self.types, self.scheme), *notes_text(self.unmatched, self.warnings)])

    def layers(self) -> dict[str, Layer]:
        differences = self.scheme.differences_pct

        def cell(kind: str, predicted: int, reference: int) -> dict[str, Any]:
            classes = {"predicted_class": predicted, "reference_class": reference}
            return {"type": kind, **classes, "difference_pct": differences[predicted - 1][reference - 1]}

        figures = [column.name for column in COVER_ERRORS.columns[1:]]
        rows = {
            COVER_ERRORS: [
                {"type": kind, **{name: getattr(errors, name) for name in figures}}
                for kind, errors in self.types.items()
            ],
            COVER_PAIRS: [
                {"plot_id": pair.plot_id, "quadrant": pair.quadrant, **cell(pair.type, pair.predicted, pair.reference)}
                for pair in self.pairs
            ],
            COVER_CONFUSION: [
                {
                    **cell(kind, row + 1, column + 1),
                    "count": errors.confusion[row][column],
                    "weighted_pct": errors.weighted_pct[row][column],
                    "error_share_pct": errors.error_share_pct[row][column],
                }
                for kind, errors in self.types.items()
                for row, column in product(range(len(differences)), repeat=2)
            ],
            COVER_UNMATCHED: self.as_dict()["unmatched"],
        }
        return {spec.name: Layer(spec, listed) for spec, listed in rows.items()}


def assess_cover(result: Source, field_table: Source, settings: CoverClassSettings | None = None) -> CoverAssessment:
    """Compare a result's GeoPackage, or its `quadrants` layer, with the classes recorded in the field.

    `settings` names the field crew's classes. Without it, they are those of the result.
    """
    mapped = read_mapped_cover(result, settings)
    table, records, warnings = read_field_cover(field_table, mapped.scheme)
    plot_ids, id_warnings = same_plots((record.plot_id for record in records), (key[0] for key in mapped.records))
    renamed = [replace(record, plot_id=plot_ids[record.plot_id]) for record in records]
    field = by_quadrant(
        table,
        [replace(one, quadrant=mapped.quadrant_at.get((one.plot_id, one.quadrant), one.quadrant)) for one in renamed],
    )
    pairs, unmatched = _paired(mapped, field)
    if not pairs:
        message = tr(
            "No row of {table} has a mapped quadrant to compare with. It has {field}; the result has {mapped}. "
            "Check the plot ids, the quadrants and the classes."
        )
        field_keys, mapped_keys = (", ".join(map(" ".join, list(keys)[:4])) or "–" for keys in (field, mapped.records))
        raise InputError(message.format(table=table.name, field=field_keys, mapped=mapped_keys))
    established, unestablished = (
        cover_errors([(pair.predicted, pair.reference) for pair in pairs if pair.type == kind], mapped.scheme)
        for kind in REGENERATION_TYPES
    )
    notes = (*mapped.warnings, *warnings, *id_warnings)
    return CoverAssessment(established, unestablished, mapped.scheme, tuple(pairs), tuple(unmatched), notes)


def _paired(mapped: MappedCover, field: dict[tuple[str, str], CoverRecord]) -> tuple[list[CoverPair], list[Unmatched]]:
    pairs = []
    unmatched = [Unmatched(*key, tr("not in the result")) for key in field if key not in mapped.records]
    for key, record in mapped.records.items():
        if key not in field:
            unmatched.append(Unmatched(*key, tr("not in the field records")))
            continue
        for kind, reference in field[key].classes.items():
            predicted = record.classes.get(kind)
            if predicted is None:
                unmatched.append(Unmatched(*key, tr("no class from the scan ({type})").format(type=kind)))
            elif reference is None:
                unmatched.append(Unmatched(*key, tr("no class from the field ({type})").format(type=kind)))
            else:
                pairs.append(CoverPair(*key, kind, predicted, reference))
    return pairs, unmatched
