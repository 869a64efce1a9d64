"""Where a scan lies, without keeping its points."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.errors import InputError
from ...model.progress import SILENT, Progress
from ...model.settings import ScanSettings
from ...model.translation import tr
from .census import Census
from .formats import open_source
from .points import Conversion
from .reference import agree
from .source import Source, no_points
from .store import Piece

_MOST_CUBES = 2_000_000  # a scan that fills more is so large that strays hardly add to it


@dataclass(frozen=True)
class ScanExtent:
    crs: str | None  # WKT
    bounds: tuple[float, float, float, float]  # xmin, ymin, xmax, ymax in the scan's coordinates


def scan_extent(path: str | os.PathLike[str], settings: ScanSettings, progress: Progress = SILENT) -> ScanExtent:
    """From the header where a sample of the points bears it out; else from all points but far strays, to a metre."""
    if settings.scanner_bearing_deg is not None:
        raise InputError(tr("A scan in scanner coordinates has no place of its own. Name it in the plot's scan field."))
    source = open_source(Path(path))
    agreement = agree({source.path: source.reference}, (), settings)
    bounds = source.bounds() if settings.up_axis == "z" else None
    if bounds is None:
        conversion = Conversion(agreement.xy_unit_m, agreement.z_units_m[0], up_axis=settings.up_axis)
        low, high = _measured(source, conversion, progress)
        west, south, east, north = (np.append(low[:2], high[:2]) / (1000 * agreement.xy_unit_m)).tolist()
        bounds = (west, south, east, north)
    return ScanExtent(agreement.crs, bounds)


def _measured(source: Source, conversion: Conversion, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    census, corners = Census.joined([]), []
    for block in source.blocks():
        points = conversion.points(block)
        if len(points):
            piece = Piece.of(points)
            corners += [piece.low, piece.high]
            if len(census.counts) <= _MOST_CUBES:
                census = Census.joined([census, Census.of(piece)])
        progress(block.share)
    if not corners:
        raise no_points(source.path)
    low, high = np.min(corners, axis=0), np.max(corners, axis=0)
    if len(census.counts) > _MOST_CUBES:
        return low, high
    body_low, body_high = census.without_strays_across().box_mm()
    return np.maximum(low, body_low), np.minimum(high, body_high)
