"""The points of a map's scans, read again and brought into the map's frame."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import numpy as np
from shapely.geometry import Point

from ...io.scans import read_scans
from ...model.alignment import Motion
from ...model.errors import InputError
from ...model.plot import Plot
from ...model.progress import Progress
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from ..alignment.whereabouts import reading

_MARGIN_M = 1.0


def scans_of(stage: StageCloud, path: Path, given: Sequence[Path]) -> list[Path]:
    """The scans given; or those of the run, where they were or else in a folder given or beside the map."""
    if any(not place.is_dir() for place in given):
        return list(given)
    found = []
    for scan in stage.scans:
        parts = PureWindowsPath(scan).parts  # which also reads forward slashes
        tails = [Path(*parts[start:]) for start in range(1, len(parts))] or [Path(scan)]
        places = [folder / tail for folder in (*given, path.parent) for tail in tails]
        places.insert(len(given) * len(tails), Path(scan))
        if (place := next(filter(Path.is_file, places), None)) is None:
            message = tr("{path} was made from {scan}, which is no longer there. Give the scan, or its folder.")
            raise InputError(message.format(path=path, scan=scan))
        found.append(place)
    return found


def points_again(stage: StageCloud, scans: Sequence[Path], box: np.ndarray, progress: Progress) -> Iterator[np.ndarray]:
    """(n, 3) points in the stage's frame, at least all those within the `box` of a low and a high x, y."""
    frame, alignment = stage.cloud.frame, stage.alignment
    settings = replace(stage.settings, shape="square", rotation_deg=0.0, buffer_m=_MARGIN_M, protocol=None)
    # A scan in the scanner's own coordinates is placed on the first plot's centre, so that must stay.
    on_centre = settings.scanner_bearing_deg is not None
    middle = np.zeros(2) if on_centre else box.mean(axis=0)
    plots = [Plot("1", Point(frame.to_scan(middle)), stage.scan_crs, max(2 * float(np.abs(box - middle).max()), 2.0))]
    motion, origin_m = Motion(), np.array(frame.origin_m)
    if alignment is not None:
        motion, origin_m = Motion(alignment.turn_deg), np.append(alignment.pivot_m, origin_m[2])
        plots, settings = reading(scans, plots if on_centre else [Plot("1", Point(alignment.pivot_m))], settings)
    with read_scans(scans, plots, settings, progress.part(0, 0.3)) as scan:
        done = 0
        for chunk in scan.chunks:
            progress(0.3 + 0.7 * done / scan.point_count)
            xyz = chunk.xyz_mm / 1000 + (scan.frame.origin_m - origin_m)
            xyz[:, :2] = motion.apply(xyz[:, :2])
            done += len(xyz)
            yield xyz
