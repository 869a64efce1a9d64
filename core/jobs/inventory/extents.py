"""Scans matched to plots by where they lie."""

from __future__ import annotations

import hashlib
import json
import struct
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import astuple
from functools import partial
from typing import Any, Callable, Optional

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
from .strangers import first_stranger, overlapping, stranger_message

_NOTE_ENDINGS, _NOTE_BYTES = (".txt", ".csv"), 1_000_000  # so small a text that is no scan is a note or a field table
_LAS_BOUNDS = struct.Struct("<4s175x4d")  # the same in every version of the header

Extent = tuple[Optional[str], Sequence[float]]  # the CRS, and west, south, east and north


def match_by_extent(
    plots: Sequence[Plot], scans: Sequence[ScanFile], settings: Settings, parts: Parts, progress: Progress
) -> Matches:
    """A plot gets every scan whose extent meets it or its buffer, unless they turn out to show different places."""
    matches = Matches()
    by_crs: dict[str | None, dict[ScanFile, Sequence[float]]] = defaultdict(dict)
    damaged = {}
    for number, scan in enumerate(scans):
        share = progress.part(0.5 * number / len(scans), 0.5 * (number + 1) / len(scans))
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
    for plot in progress.part(0.5, 0.7).over(plots):
        near: set[ScanFile] = set()
        reason = tr(
            "No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both. Scans in "
            "local coordinates must be named in a column of the plots: “Scan file field” (--scan-field)."
        )
        for crs, files, extents in groups:
            try:
                near.update(files[index] for index in np.flatnonzero(_meets(plot, crs, extents, settings)))
            except InputError as error:
                reason = str(error) if len(groups) == 1 else reason
        if near:
            matches.scans[plot.plot_id] = sorted(near, key=lambda scan: scan.name)
        else:
            matches.failed[plot.plot_id] = reason
    bounds_of = {scan: bounds for found in by_crs.values() for scan, bounds in found.items()}
    _refuse_strangers(matches, bounds_of, settings, parts, progress.part(0.7, 1))
    return matches


def _refuse_strangers(
    matches: Matches, bounds: Mapping[ScanFile, Sequence[float]], settings: Settings, parts: Parts, progress: Progress
) -> None:
    plots_of: dict[tuple[ScanFile, ...], list[str]] = defaultdict(list)
    for plot_id, scans in matches.scans.items():
        plots_of[tuple(scans)].append(plot_id)
    for number, (group, plot_ids) in enumerate(plots_of.items()):
        doubtful = overlapping({scan: bounds[scan] for scan in group}, settings) if len(group) > 1 else []
        if not doubtful:
            continue
        share = progress.part(number / len(plots_of), (number + 1) / len(plots_of))
        stranger = _remembered(
            "stranger", doubtful, settings, parts, partial(first_stranger, doubtful, settings, share)
        )
        for plot_id in plot_ids if stranger else ():
            del matches.scans[plot_id]
            matches.failed[plot_id] = stranger_message(doubtful, stranger)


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
    return _remembered("extent", [scan], settings, parts, lambda: astuple(scan_extent(scan.path, settings, progress)))


def _remembered(
    topic: str, scans: Sequence[ScanFile], settings: Settings, parts: Parts, find: Callable[[], Any]
) -> Any:
    """What `find` gives, kept for the next run, as scans may have to be read to their end for it."""
    values = [getattr(settings, entry.name) for entry in settings_of(ScanSettings)]
    facts = [*(scan.identity for scan in scans), values, VERSION]
    key = " ".join([topic, *(scan.name for scan in scans)])
    fingerprint = hashlib.sha256(json.dumps(facts).encode("ascii")).hexdigest()
    known = parts.load(key, fingerprint)
    if known is None:
        known = find()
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
