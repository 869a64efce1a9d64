"""Scans matched to plots by where they lie."""

from __future__ import annotations

import hashlib
import json
import struct
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Optional

import numpy as np

from ...io.plots import Plot, place_plots
from ...io.plots.crs import in_degrees, unit_m
from ...io.scans import scan_extent
from ...model.errors import InputError, MissingPackageError
from ...model.progress import Progress
from ...model.settings import ScanSettings, Settings, settings_of
from ...model.settings.scan import UNITS_M
from ...model.subplots import areas_read
from ...model.translation import tr
from ...model.version import VERSION
from .folder import Matches, ScanFile
from .parts import Parts, pack

_NOTE_ENDINGS, _NOTE_BYTES = (".txt", ".csv"), 1_000_000  # so small a text that is no scan is a note or a field table
_LAS_BOUNDS = struct.Struct("<4s175x4d")  # the same in every version of the header

Extent = tuple[Optional[str], Sequence[float]]  # the CRS, and west, south, east and north


def match_by_extent(
    plots: Sequence[Plot], scans: Sequence[ScanFile], settings: Settings, parts: Parts, progress: Progress
) -> Matches:
    """A plot gets every scan whose extent meets it or its buffer."""
    matches = Matches()
    by_crs: dict[str | None, dict[ScanFile, Sequence[float]]] = defaultdict(dict)
    damaged = {}
    for number, scan in enumerate(scans):
        share = progress.part(0.7 * number / len(scans), 0.7 * (number + 1) / len(scans))
        try:
            crs, bounds = _extent(scan, settings, parts, share)
            by_crs[crs][scan] = bounds
        except (InputError, MissingPackageError) as error:
            if settings.scanner_bearing_deg is not None:
                raise
            if scan.size > _NOTE_BYTES or not scan.name.lower().endswith(_NOTE_ENDINGS):
                matches.unreadable[scan.path] = str(error)
            if declared := _declared_bounds(scan):
                damaged[scan] = declared
    for found in by_crs.values():  # a damaged file may be in any of the others' systems
        found.update(damaged)

    groups = [(crs, list(found), np.array(list(found.values()))) for crs, found in by_crs.items()]
    for plot in progress.part(0.7, 1).over(plots):
        near: set[ScanFile] = set()
        reason = tr("No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both.")
        for crs, files, extents in groups:
            try:
                near.update(files[index] for index in np.flatnonzero(_meets(plot, crs, extents, settings)))
            except InputError as error:
                reason = str(error) if len(groups) == 1 else reason
        if near:
            matches.scans[plot.plot_id] = sorted(near, key=lambda scan: scan.name)
        else:
            matches.failed[plot.plot_id] = reason
    return matches


def _meets(plot: Plot, crs: str | None, bounds: np.ndarray, settings: Settings) -> np.ndarray:
    """For each row of `bounds`. A scan with no CRS is in the plot's, though perhaps in a unit of its own."""
    grid = crs or (None if in_degrees(plot.crs) else plot.crs)
    scan_unit_m = UNITS_M.get(settings.xy_unit, unit_m(grid))
    placed = place_plots([plot], crs, unit_m(grid) if grid else scan_unit_m, settings)[0]
    corners = np.reshape([area.outline.bounds for area in areas_read([placed], settings)], (-1, 2))
    low, high = corners.min(axis=0), corners.max(axis=0)
    bounds_m = bounds * scan_unit_m
    return ((bounds_m[:, :2] <= high + settings.buffer_m) & (bounds_m[:, 2:] >= low - settings.buffer_m)).all(axis=1)


def _extent(scan: ScanFile, settings: Settings, parts: Parts, progress: Progress) -> Extent:
    """Kept for the next run, as some formats must be read to their end for it."""
    facts = [scan.identity, [getattr(settings, entry.name) for entry in settings_of(ScanSettings)], VERSION]
    key, fingerprint = f"extent {scan.name}", hashlib.sha256(json.dumps(facts).encode("ascii")).hexdigest()
    known = parts.load(key, fingerprint)
    if known is None:
        extent = scan_extent(Path(scan.path), settings, progress)
        known = (extent.crs, extent.bounds)
        parts.save(key, fingerprint, pack(known))
    return known


def _declared_bounds(scan: ScanFile) -> Sequence[float] | None:
    """Where a damaged LAS file says it lies. Its plots then fail, and do not pass with their other scans alone."""
    try:
        with open(scan.path, "rb") as file:
            signature, east, west, north, south = _LAS_BOUNDS.unpack(file.read(_LAS_BOUNDS.size))
    except (OSError, struct.error):
        return None
    return (west, south, east, north) if signature == b"LASF" else None
