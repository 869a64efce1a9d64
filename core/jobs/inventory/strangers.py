"""Scans that meet only because each counts from its own scanner."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...io.scans.likeness import Stand
from ...io.scans.reference import LOCAL_WITHIN_M
from ...model.errors import RegenScanError
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.settings.scan import UNITS_M
from ...model.translation import tr
from .folder import ScanFile

_OVERLAP = 0.1  # of the smaller extent; tiles share no more than a seam


def overlapping(bounds: Mapping[ScanFile, Sequence[float]], settings: Settings) -> list[ScanFile]:
    """Those of a plot's scans that are in local coordinates and cover a part of another."""
    reach = LOCAL_WITHIN_M / UNITS_M.get(settings.xy_unit, 1)
    local = [scan for scan, own in bounds.items() if np.abs(np.add(own[:2], own[2:])).max() / 2 < reach]
    low, high = np.reshape([bounds[scan] for scan in local], (-1, 2, 2)).transpose(1, 0, 2)
    areas = np.prod(high - low, axis=1)

    def covers_another(index: int) -> bool:
        common = np.prod(np.maximum(np.minimum(high, high[index]) - np.maximum(low, low[index]), 0), axis=1)
        return np.count_nonzero(common > _OVERLAP * np.minimum(areas, areas[index])) > 1

    return [scan for index, scan in enumerate(local) if covers_another(index)]


def first_stranger(scans: Sequence[ScanFile], settings: Settings, progress: Progress) -> int:
    """The position of the first scan that shows other trees than those before it, or 0 if they all agree."""
    so_far = Stand(np.zeros(0, np.int64), np.zeros(0, np.int64))
    for index, scan in enumerate(scans):
        with suppress(RegenScanError):  # a damaged scan fails its plot when that is mapped
            stand = Stand.of(Path(scan.path), settings, progress.part(index / len(scans), (index + 1) / len(scans)))
            if so_far.contradicts(stand):
                return index
            so_far = so_far.joined(stand)
    return 0


def stranger_message(scans: Sequence[ScanFile], stranger: int) -> str:
    message = tr(
        "{scan} and {others} overlap, but show different trees: each seems to be in its own local coordinates. "
        "Name each plot's scans in a column of the plots, and choose it as “Scan file field” (--scan-field). "
        "Scans of one plot must first be registered to each other."
    )
    others = [scan.name for scan in scans[:stranger]]
    return message.format(scan=scans[stranger].name, others=", ".join(others[:3] + ["…"] * (stranger > 3)))
