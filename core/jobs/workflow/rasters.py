"""The scan as two rasters for each plot, against which a user can hold the map on any QGIS."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ...io.styles.rasters import raster_style
from ...io.write.files import cannot_write
from ...io.write.geotiff import write_geotiff
from ...model.blocks import spans
from ...model.layers.definition import Layer, LayerSpec
from ...model.layers.regeneration import PLOTS
from ...model.plot import LocalPlot
from ...model.raster_files import SLICE, UNDERSTORY, raster_files, raster_folder, raster_path
from ...model.stage_cloud import StageCloud
from .georeference import placed

RASTERS_KEY = "rasters"  # among the layers of an inventory's part

UNDERSTORY_TOP_M = 4.0  # above this, the old trees' boughs would hide the young ones
UNDERSTORY_CELL_M, SLICE_CELL_M = 0.05, 0.01
SLICE_M = 0.2  # its thickness
MARGIN_M = 1.0  # around the plot, for the stems on its edge
MOST_CELLS = 4000  # along a side; a large plot gets larger cells
NO_HEIGHT = -1.0


class _Grid(NamedTuple):
    """North-up in the map's CRS, so that QGIS need not reproject it, which might move it off the stems."""

    shape: tuple[int, int]
    west: float
    north: float
    cell: tuple[float, float]
    centre: np.ndarray  # of the plot, in the local frame
    turn: np.ndarray  # from there to the map's axes
    corner_m: tuple[float, float]  # the north-west one, from the centre
    cell_m: float

    def cells(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The cells of the points that fall on it, counted row by row, and which points those are."""
        x, y = xy[:, 0] - np.float32(self.centre[0]), xy[:, 1] - np.float32(self.centre[1])
        (xx, xy_), (yx, yy) = self.turn.tolist()
        column = (xx * x + yx * y - self.corner_m[0]) / self.cell_m
        row = (self.corner_m[1] - xy_ * x - yy * y) / self.cell_m
        inside = (column >= 0) & (column < self.shape[1]) & (row >= 0) & (row < self.shape[0])
        return row[inside].astype(np.int32) * self.shape[1] + column[inside].astype(np.int32), inside


def raster_layer(stage: StageCloud) -> Layer:
    """The GeoTIFFs of all plots, in a form that travels with an inventory's layers."""
    rows = []
    for plot in stage.plots if stage.settings.rasters else ():
        for kind, values, grid, nodata in _rasters(stage, plot):
            content = io.BytesIO()
            write_geotiff(content, values, grid.west, grid.north, grid.cell, stage.plots_crs, nodata)
            rows.append({"plot_id": plot.plot_id, "kind": kind, "tiff": base64.b64encode(content.getvalue()).decode()})
    return Layer(LayerSpec(RASTERS_KEY, None, "", "", ()), rows)


def write_rasters(map_path: Path, rows: Iterable[Mapping[str, str]]) -> None:
    """Put them beside the map, each with its style. Those of an earlier run go, as they may show another scan."""
    stale = set(raster_files(map_path))
    try:
        for row in rows:
            path = raster_path(map_path, row["kind"], row["plot_id"])
            stale.discard(_put(path, base64.b64decode(row["tiff"])))
            stale.discard(_put(path.with_suffix(".qml"), raster_style(row["kind"]).encode()))
    finally:
        for path in stale:
            _remove(path)
        with suppress(OSError):
            raster_folder(map_path).rmdir()


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except OSError:  # Windows keeps a file that QGIS has open. An empty one is never loaded.
        with suppress(OSError):
            path.write_bytes(b"")


def _rasters(stage: StageCloud, plot: LocalPlot) -> Iterator[tuple[str, np.ndarray, _Grid, float]]:
    cloud = stage.cloud
    above = _grid(stage, plot, max(UNDERSTORY_CELL_M, 1.5 * cloud.spacing_m))
    through = _grid(stage, plot, max(SLICE_CELL_M, cloud.spacing_m / 3))
    tops, counts = np.full(above.shape, NO_HEIGHT, np.float32), np.zeros(through.shape, np.uint8)
    for span in spans(len(cloud.xyz)):
        low = np.flatnonzero(cloud.height[span] <= UNDERSTORY_TOP_M)
        xyz, height = cloud.xyz[span].take(low, axis=0), cloud.height[span][low]
        cells, inside = above.cells(xyz)
        height_cm = np.round(100 * height[inside].clip(0)).astype(np.uint16)
        order = np.argsort(height_cm, kind="stable")
        cells = cells[order].astype(np.intp)
        # Of several values for one cell, the last stays.
        tops.ravel()[cells] = np.maximum(tops.take(cells), height_cm[order] / np.float32(100))

        level = np.abs(height - stage.settings.breast_height_m) <= SLICE_M / 2
        cells, points = np.unique(through.cells(xyz.compress(level, axis=0))[0], return_counts=True)
        counts.ravel()[cells] = (counts.take(cells) + points).clip(max=255)
    yield UNDERSTORY, tops, above, NO_HEIGHT
    yield SLICE, counts, through, 0


def _grid(stage: StageCloud, plot: LocalPlot, cell_m: float) -> _Grid:
    """Over a plot, a change of CRS is as good as linear."""
    centre = np.array(plot.outline.centroid.coords[0][:2])
    axes = Layer(PLOTS, [{"geometry": LineString(centre + [[0, 0], [1, 0], [0, 1]])}])
    origin, east, north = np.array(placed(axes, stage.cloud.frame, stage.plots_crs).rows[0]["geometry"].coords)
    to_map = np.array([east - origin, north - origin])
    units_per_m = np.hypot(*to_map)
    turn = to_map / units_per_m
    corners = (np.array(plot.outline.convex_hull.exterior.coords)[:, :2] - centre) @ turn
    low, high = corners.min(axis=0) - MARGIN_M, corners.max(axis=0) + MARGIN_M
    cell_m = round(max(cell_m, (high - low).max() / MOST_CELLS), 3)
    columns, rows = np.ceil((high - low) / cell_m).astype(int).tolist()
    west, top = (origin + units_per_m * [low[0], high[1]]).tolist()
    width, height = (units_per_m * cell_m).tolist()
    return _Grid((rows, columns), west, top, (width, height), centre, turn, (float(low[0]), float(high[1])), cell_m)


def _put(path: Path, content: bytes) -> Path:
    """Into the file itself: Windows cannot replace one that QGIS has open."""
    try:
        path.parent.mkdir(exist_ok=True)
        if not path.is_file() or path.read_bytes() != content:
            path.write_bytes(content)
    except OSError as error:
        raise cannot_write(path, error.strerror or str(error)) from error
    return path
