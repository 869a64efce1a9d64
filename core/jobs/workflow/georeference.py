"""Between the local frame and the coordinates of the user's layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely.ops
from pyproj import Transformer
from shapely.geometry.base import BaseGeometry

from ...io.plots.crs import horizontal, transformer
from ...model.frame import Frame
from ...model.layers.definition import Layer
from ...model.plot import Plot


def output_crs(plots: Sequence[Plot], scan_crs: str | None) -> str | None:
    """The plots' CRS, or else the scan's, as WKT."""
    given = next(filter(None, (horizontal(plot.crs) for plot in plots)), None)
    return given.to_wkt() if given else scan_crs


def placed(layer: Layer, frame: Frame, crs: str | None) -> Layer:
    """A layer of the local frame in `crs`. Elevations keep the scan's datum and unit."""
    converter = transformer(frame.crs, crs)

    def move(local: np.ndarray) -> np.ndarray:
        points = frame.to_scan(local)
        points[:, 0], points[:, 1] = _transformed(converter, points[:, 0], points[:, 1])
        return points

    def moved(geometry: BaseGeometry) -> BaseGeometry:
        if hasattr(shapely, "transform"):  # from shapely 2, which is retiring the other
            return shapely.transform(geometry, move, include_z=geometry.has_z)
        return shapely.ops.transform(lambda *axes: tuple(move(np.column_stack(axes)).T), geometry)

    rows = [row if row.get("geometry") is None else {**row, "geometry": moved(row["geometry"])} for row in layer.rows]
    return replace(layer, rows=rows, crs=crs)


def localised(xy: np.ndarray, crs: str | None, frame: Frame, scan_crs: str | None) -> np.ndarray:
    """(n, 2) points of a layer in the local frame. Those that do not lie in the area of `crs` become infinite."""
    return frame.to_local(np.column_stack(_transformed(transformer(crs, scan_crs), xy[:, 0], xy[:, 1])))


def _transformed(converter: Transformer | None, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if converter is None:
        return x, y
    x, y = converter.transform(x.tolist(), y.tolist())
    return np.array(x), np.array(y)
