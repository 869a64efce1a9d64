"""Which mapped tree each stem of a field stem map is, wherever it stands."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...io.geopackage import file_and_layer
from ...io.plots import read_plots
from ...io.tables import Source
from ...io.write import FilePath
from ...model.settings.assessment import MatchDistanceSettings
from .field_map import FieldMap, FieldStem, read_field_map
from .field_points import placed_stems
from .mapped_stems import MappedStem, read_mapped_stems, scan_north
from .matching import match
from .survey import Survey, survey_of

# Thick stems are paired first, and none with a tree of a quite other size: a seedling at the foot of an old spruce
# must not become a spruce.
_BANDS_CM = ((40, math.inf), (20, 40), (10, 20), (5, 10), (0, 5))
_DBH_FACTOR = 2.5  # more than a DBH that is guessed from the height is out by


def identify(
    result: FilePath, field_map: Source, settings: MatchDistanceSettings, crs: str | None
) -> tuple[FieldMap, list[tuple[FieldStem, MappedStem]], list[str]]:
    """The field map, the pairs, and warnings. A tree that two plots list is paired in each."""
    mapped, result_crs = read_mapped_stems(result)
    plots = read_plots(file_and_layer(result)[0], result_crs)
    field = read_field_map(field_map, settings, crs or result_crs)
    recorded, warnings = placed_stems(field, plots, result_crs, scan_north(mapped, plots, result_crs))
    in_field: dict[str | None, list[FieldStem]] = {}
    in_scan: dict[str | None, list[MappedStem]] = {}
    known = {plot.plot_id for plot in plots}
    for stem in recorded:
        if stem.point is not None:  # one with coordinates needs no plot
            in_field.setdefault(stem.plot_id if stem.plot_id in known else None, []).append(stem)
    for tree in mapped:
        in_scan.setdefault(tree.plot_id, []).append(tree)
    anywhere = in_field.pop(None, [])
    places = np.array([(stem.point.x, stem.point.y) for stem in anywhere if stem.point]).reshape(-1, 2)
    pairs: list[tuple[FieldStem, MappedStem]] = []
    for plot in (plot for plot in plots if plot.plot_id in in_scan):
        trees = in_scan[plot.plot_id]
        corners = np.array(
            [*((tree.point.x, tree.point.y) for tree in trees), *np.reshape(plot.geometry.bounds, (2, 2))]
        )
        low, high, span = corners.min(axis=0), corners.max(axis=0), np.ptp(corners, axis=0)
        near = [anywhere[index] for index in np.flatnonzero(((places >= low - span) & (places <= high + span)).all(1))]
        if stems := [*in_field.get(plot.plot_id, ()), *near]:
            pairs += _paired(survey_of(plot, result_crs, 0), stems, trees, settings.match_distance_m)
    return field, pairs, [*field.warnings, *warnings]


def _paired(
    survey: Survey, stems: Sequence[FieldStem], trees: Sequence[MappedStem], within_m: float
) -> Iterator[tuple[FieldStem, MappedStem]]:
    field_xy, scan_xy = survey.local([stem.point for stem in stems]), survey.local([tree.point for tree in trees])
    field_cm = np.array([math.nan if stem.dbh_cm is None else stem.dbh_cm for stem in stems])
    scan_cm, free = np.array([tree.dbh_cm or 0.0 for tree in trees]), np.ones(len(trees), bool)
    rounds = [
        ((field_cm >= low) & (field_cm < high), (scan_cm >= low / _DBH_FACTOR) & (scan_cm <= high * _DBH_FACTOR))
        for low, high in _BANDS_CM
    ]
    for asked, fitting in (*rounds, (np.isnan(field_cm), np.ones(len(trees), bool))):
        first, second = np.flatnonzero(asked), np.flatnonzero(fitting & free)
        for one, other in match(field_xy[first], scan_xy[second], within_m):
            free[second[other]] = False
            yield stems[first[one]], trees[second[other]]
