"""Stems as a result holds them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry import Point

from ...io.plots import Plot
from ...io.plots.crs import in_metres, is_grid, reproject
from ...io.tables import Source, numbers
from ...model.layers.regeneration import STEMS
from ...model.stem import FIELD
from .field_map import points_of
from .results import result_table


@dataclass(frozen=True)
class MappedStem:
    tree_id: int | None
    plot_id: str | None
    dbh_cm: float | None  # from the scan, never one that was typed in
    point: Point
    azimuth_deg: float | None


def read_mapped_stems(result: Source) -> tuple[list[MappedStem], str | None]:
    """The stems and their CRS."""
    table = result_table(result, STEMS.name)

    def texts(name: str) -> Sequence[str]:
        column = table.find([name])
        return [""] * len(table.rows) if column is None else table.texts(column)

    def values(name: str) -> Sequence[float | None]:
        column = table.find([name])
        return [None] * len(table.rows) if column is None else numbers(table, column, -math.inf, math.inf)

    dbhs = [
        scanned if scanned or source == FIELD else dbh_cm
        for dbh_cm, scanned, source in zip(values("dbh_cm"), values("dbh_scan_cm"), texts("dbh_source"))
    ]
    points = points_of(table, [row.geometry for row in table.rows])
    columns = zip(values("tree_id"), texts("plot_id"), dbhs, points, values("azimuth_deg"))
    return [
        MappedStem(None if tree_id is None else int(tree_id), plot_id or None, dbh_cm, point, azimuth_deg)
        for tree_id, plot_id, dbh_cm, point, azimuth_deg in columns
    ], table.crs


def scan_north(stems: Sequence[MappedStem], plots: Sequence[Plot], crs: str | None) -> dict[str, float]:
    """For plots in degrees, which took the scan's north: its direction, as the outermost stem's azimuth shows it."""
    by_plot = defaultdict(list)
    for stem in stems:
        if stem.azimuth_deg is not None:
            by_plot[stem.plot_id].append((stem.point, stem.azimuth_deg))
    north_deg = {}
    for plot in plots:
        if by_plot[plot.plot_id] and not is_grid(plot.crs, *plot.geometry.centroid.coords[0]):
            centre = reproject(plot.geometry.centroid, plot.crs, crs)
            point, azimuth_deg = max(by_plot[plot.plot_id], key=lambda entry: entry[0].distance(centre))
            local = in_metres(point, crs, centre)
            north_deg[plot.plot_id] = math.degrees(math.atan2(local.x, local.y)) - azimuth_deg
    return north_deg
