"""Mapped stems against a field stem map."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from shapely.geometry import Point

from ...io.geopackage import file_and_layer
from ...io.plots import Plot, read_plots
from ...io.tables import Source
from ...model.errors import InputError
from ...model.layers.assessment import FALSE, FOUND, NOT_ASSESSED, OMITTED, STEM_ERRORS, STEM_MATCHES
from ...model.layers.definition import Layer
from ...model.layers.regeneration import PLOTS
from ...model.settings.assessment import StemMatchSettings
from ...model.translation import tr
from .field_map import FieldStem, read_field_map
from .field_points import no_stem_in_plots, placed_stems
from .mapped_stems import MappedStem, read_mapped_stems, scan_north
from .matching import match
from .partners import Unmatched
from .results import has_layer
from .survey import Survey, plots_of, survey_of
from .text import figures_text, notes_text


@dataclass(frozen=True)
class StemAssessment:
    """The figures are described in the layer `stem_errors`. Those with nothing to go by are None."""

    found: int
    omitted: int
    false: int
    recall: float | None
    precision: float | None
    dbh_n: int
    dbh_bias_cm: float | None
    dbh_rmse_cm: float | None
    position_rmse_m: float | None
    matches: Layer
    unmatched: tuple[Unmatched, ...]
    warnings: tuple[str, ...]

    def as_dict(self) -> dict[str, Any]:
        """Plain values, ready for JSON."""
        unmatched = [{"plot_id": one.plot_id, "field_id": one.item, "reason": one.reason} for one in self.unmatched]
        return {**self._figures(), "unmatched": unmatched, "warnings": list(self.warnings)}

    def as_text(self) -> str:
        return "\n\n".join([figures_text(STEM_ERRORS, {"": self}), *notes_text(self.unmatched, self.warnings)])

    def layers(self) -> dict[str, Layer]:
        return {STEM_MATCHES.name: self.matches, STEM_ERRORS.name: Layer(STEM_ERRORS, [self._figures()])}

    def _figures(self) -> dict[str, Any]:
        return {column.name: getattr(self, column.name) for column in STEM_ERRORS.columns}


def assess_stems(
    result: Source,
    field_map: Source,
    settings: StemMatchSettings | None = None,
    *,
    plots: Source | None = None,
    crs: str | None = None,
) -> StemAssessment:
    """Match a result's GeoPackage, or its `stems` layer, one to one with a field stem map.

    `plots` default to the GeoPackage's. `crs` is that of a field table's coordinates, and defaults to the result's.
    """
    settings = settings or StemMatchSettings()
    mapped, result_crs = read_mapped_stems(result)
    if plots is None and not isinstance(result, Layer) and has_layer(result, PLOTS.name):
        plots = file_and_layer(result)[0]
    outlines = [] if plots is None else read_plots(plots, result_crs)
    field = read_field_map(field_map, settings, crs or result_crs)
    recorded, warnings = placed_stems(field, outlines, result_crs, scan_north(mapped, outlines, result_crs))
    if not outlines:
        if settings.survey_radius_m:
            raise InputError(tr("A survey radius needs the plots. Give their layer."))
        warnings.append(tr("No plots were given, so all stems of both maps count, wherever they stand."))
        outlines = [Plot("", recorded[0].point, result_crs)]
        recorded, mapped = [replace(s, plot_id=None) for s in recorded], [replace(s, plot_id=None) for s in mapped]

    surveys = [survey_of(plot, result_crs, settings.survey_radius_m) for plot in outlines]
    in_field, in_scan = _by_plot(recorded, surveys), _by_plot(mapped, surveys)
    rows: list[dict[str, Any]] = []
    unvisited = []
    for survey in surveys:
        if survey.plot_id in in_field:
            rows += _compared(survey, in_field.pop(survey.plot_id), in_scan[survey.plot_id], settings)
        else:
            unvisited.append(Unmatched(survey.plot_id, "", tr("not in the field records")))
    if not any(row["status"] in (FOUND, OMITTED) for row in rows):
        raise no_stem_in_plots(field)
    for plot_id, stems in in_field.items():
        rows += [_row(plot_id, NOT_ASSESSED, stem, reason=tr("not in the result")) for stem in stems]
    return _summed(Layer(STEM_MATCHES, rows, result_crs), unvisited, [*field.warnings, *warnings])


def _by_plot(stems: Sequence[FieldStem | MappedStem], surveys: Sequence[Survey]) -> dict[str, list[Any]]:
    grouped = defaultdict(list)
    for stem, plot_ids in zip(stems, plots_of([(stem.plot_id, stem.point) for stem in stems], surveys)):
        for plot_id in plot_ids:
            grouped[plot_id].append(stem)
    return grouped


def _compared(
    survey: Survey, recorded: list[FieldStem], mapped: list[MappedStem], settings: StemMatchSettings
) -> Iterator[dict[str, Any]]:
    """Stems that count are matched first, so that no sapling takes the place of the old tree beside it.

    A stem that counts may then take a partner that does not: an 11.9 cm for a 12 cm, or one just over the edge.
    """
    field_xy, scan_xy = survey.local([stem.point for stem in recorded]), survey.local([stem.point for stem in mapped])
    thick = [stem.dbh_cm is None or stem.dbh_cm >= settings.min_dbh_cm for stem in recorded]
    field_counts = np.array([big and survey.holds(xy) for big, xy in zip(thick, field_xy)], bool)
    scan_counts = np.array(
        [(stem.dbh_cm or 0) >= settings.min_dbh_cm and survey.holds(xy) for stem, xy in zip(mapped, scan_xy)], bool
    )
    partner, taken = np.full(len(recorded), -1), np.zeros(len(mapped), bool)
    for field_side, scan_side in (
        (field_counts, scan_counts),
        (field_counts, ~scan_counts),
        (~field_counts, scan_counts),
    ):
        first, second = np.flatnonzero(field_side & (partner < 0)), np.flatnonzero(scan_side & ~taken)
        for one, other in match(field_xy[first], scan_xy[second], settings.match_distance_m):
            partner[first[one]], taken[second[other]] = second[other], True

    for index, stem in enumerate(recorded):
        if not field_counts[index]:
            reason = tr("outside the plot or the survey radius") if thick[index] else tr("below the smallest DBH")
            yield _row(survey.plot_id, NOT_ASSESSED, stem, reason=reason)
        elif partner[index] < 0:
            yield _row(survey.plot_id, OMITTED, stem)
        else:
            offset_m = float(np.hypot(*(field_xy[index] - scan_xy[partner[index]])))
            yield _row(survey.plot_id, FOUND, stem, mapped[partner[index]], offset_m=round(offset_m, 4))
    for index in np.flatnonzero(scan_counts & ~taken):
        yield _row(survey.plot_id, FALSE, None, mapped[index])


def _row(
    plot_id: str, status: str, field: FieldStem | None, scan: MappedStem | None = None, **values: Any
) -> dict[str, Any]:
    row = dict.fromkeys(("geometry", *(column.name for column in STEM_MATCHES.columns)))
    if scan:
        row.update(geometry=Point(scan.point.x, scan.point.y), tree_id=scan.tree_id, dbh_cm=scan.dbh_cm)
    if field:
        row.update(geometry=field.point, field_id=field.field_id or None, field_dbh_cm=field.dbh_cm)
    return {**row, "plot_id": plot_id or None, "status": status, **values}


def _summed(matches: Layer, unvisited: list[Unmatched], warnings: list[str]) -> StemAssessment:
    rows = {
        status: [row for row in matches.rows if row["status"] == status]
        for status in (FOUND, OMITTED, FALSE, NOT_ASSESSED)
    }
    found, omitted, false = len(rows[FOUND]), len(rows[OMITTED]), len(rows[FALSE])
    errors_cm = [row["dbh_cm"] - row["field_dbh_cm"] for row in rows[FOUND] if row["dbh_cm"] and row["field_dbh_cm"]]
    if found < min(omitted, false):
        warnings.append(
            tr(
                "Most stems have no partner. Check the azimuth unit, the compass offset, "
                "the plot's centre and the matching distance."
            )
        )
    left_out = [Unmatched(row["plot_id"] or "", row["field_id"] or "", row["reason"]) for row in rows[NOT_ASSESSED]]
    return StemAssessment(
        found,
        omitted,
        false,
        recall=found / (found + omitted),
        precision=found / (found + false) if found + false else None,
        dbh_n=len(errors_cm),
        dbh_bias_cm=float(np.mean(errors_cm)) if errors_cm else None,
        dbh_rmse_cm=_rms(errors_cm),
        position_rmse_m=_rms([row["offset_m"] for row in rows[FOUND]]),
        matches=matches,
        unmatched=(*left_out, *unvisited),
        warnings=tuple(warnings),
    )


def _rms(values: list[float]) -> float | None:
    return float(np.sqrt(np.mean(np.square(values)))) if values else None
