"""A crew's stem map as the reference of an alignment, plot by plot."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Union

import numpy as np
from scipy.spatial import cKDTree

from ...io.plots import Plot
from ...io.plots.crs import in_degrees, reproject, units_per_metre
from ...io.tables import Source
from ...model.settings.assessment import FieldMapSettings
from ...model.translation import tr
from ..assessment.field_map import FieldMap, FieldStem, read_field_map
from ..assessment.partners import same_plots

NEAR_M = 50.0  # without plot ids, a plot takes the stems this near its centre
OWN_M = 500.0  # a stem further from its plot's centre has a wrong id or CRS


@dataclass(frozen=True)
class StemMap:
    field: FieldMap
    path: Path | None = None

    @property
    def is_polar(self) -> bool:
        return any(stem.polar for stem in self.field.stems)

    def with_stems(self, stems: Sequence[FieldStem]) -> StemMap:
        return replace(self, field=replace(self.field, stems=list(stems)))

    def facts(self) -> list[object]:
        """All that an alignment depends on, as JSON can hold it."""
        stems = self.field.stems
        return [self.field.crs, [(s.field_id, s.dbh_cm, s.polar, s.point and s.point.coords[0]) for s in stems]]


AlignTo = Union[Source, StemMap, None]


def read_stem_map(source: Source, settings: FieldMapSettings | None = None, crs: str | None = None) -> StemMap:
    """A field stem map for `align_to`. `crs` is that of its coordinates, if it has none and is not in the plots'."""
    path = Path(source) if isinstance(source, (str, os.PathLike)) else None
    return StemMap(read_field_map(source, settings or FieldMapSettings(), crs), path)


def given_stem_map(align_to: AlignTo) -> StemMap | None:
    return align_to if align_to is None or isinstance(align_to, StemMap) else read_stem_map(align_to)


def by_plot(stem_map: StemMap, plots: Sequence[Plot]) -> dict[str, StemMap]:
    """Each plot's own stems: by the table's plot ids or, where it has none that fit, by where they stand."""
    if not stem_map.field.stems:
        return {plot.plot_id: stem_map for plot in plots}
    stem_map = _without_offsets(stem_map, plots)
    field = stem_map.field
    ids, _ = same_plots((stem.plot_id for stem in field.stems if stem.plot_id), (plot.plot_id for plot in plots))
    named: dict[str | None, list[FieldStem]] = defaultdict(list)
    for stem in field.stems:
        named[ids.get(stem.plot_id or "")].append(stem)
    own = {plot.plot_id: named.get(plot.plot_id, []) for plot in plots}
    if stem_map.is_polar and len(plots) == len(named) == 1:
        own = {plots[0].plot_id: field.stems}
    elif not stem_map.is_polar:
        places = cKDTree([stem.point.coords[0][:2] for stem in field.stems if stem.point is not None])
        by_id = any(own.values())
        for plot in plots:
            centre = reproject(plot.geometry.centroid, plot.crs, field.crs)
            per_m = float(np.abs(units_per_metre(field.crs or plot.crs, centre.x, centre.y)).max())
            near = sorted(places.query_ball_point(centre.coords[0], (OWN_M if by_id else NEAR_M) * per_m))
            kept = set(map(id, own[plot.plot_id]))
            own[plot.plot_id] = [field.stems[k] for k in near if not by_id or id(field.stems[k]) in kept]
    return {name: stem_map.with_stems([replace(stem, plot_id=name) for stem in stems]) for name, stems in own.items()}


def _without_offsets(stem_map: StemMap, plots: Sequence[Plot]) -> StemMap:
    """Many crews count x and y from the plot's centre. Such stems get an azimuth and a distance instead."""
    field = stem_map.field
    if stem_map.is_polar or field.crs:
        return stem_map
    east, north = np.array([stem.point.coords[0][:2] for stem in field.stems if stem.point is not None]).T
    distances_m, azimuths_deg = np.hypot(east, north), np.degrees(np.arctan2(east, north)) % 360
    far = (in_degrees(plot.crs) or np.hypot(*plot.geometry.centroid.coords[0][:2]) > 4 * OWN_M for plot in plots)
    if distances_m.max() > 2 * NEAR_M or np.ptp(distances_m) < 0.1 or not all(far):
        return stem_map
    polars = zip(azimuths_deg.tolist(), distances_m.tolist())
    stems = [replace(stem, point=None, polar=polar) for stem, polar in zip(field.stems, polars)]
    note = tr("x and y in {table} were taken as metres east and north of the plot's centre.").format(table=field.name)
    return replace(stem_map, field=replace(field, stems=stems, warnings=[*field.warnings, note]))
