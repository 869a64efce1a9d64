"""Scans that are too coarse, because they were thinned or their coordinates were rounded."""

from __future__ import annotations

import numpy as np

from ...model.translation import tr

# With points further apart than this, the thinnest trees are missed.
COARSE_SPACING_M = 0.04
# Centimetres leave a DBH as it is. Two of them are the whole of a sapling's.
COARSE_STEP_MM = 19
SAMPLE_POINTS = 20_000


def spacing_warnings(scan_name: str, step_m: float, spacing_m: float) -> list[str]:
    """`step_m` is from `rounding_m`, and `spacing_m` the usual distance between points."""
    warnings = []
    if step_m:
        note = tr(
            "The coordinates in {scan} are rounded to steps of {step} cm. Every DBH is doubtful, and with it the basal "
            "area and which trees count as regeneration. Export the scan again with millimetres."
        )
        warnings.append(note.format(scan=scan_name, step=f"{100 * step_m:.2g}"))
    if spacing_m > max(COARSE_SPACING_M, 1.5 * step_m):
        note = tr(
            "The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; "
            "use the unthinned scan if you have it."
        )
        warnings.append(note.format(scan=scan_name, spacing=round(100 * spacing_m)))
    return warnings


def rounding_m(xyz: np.ndarray) -> float:
    """The largest step to which an axis of the (n, 3) points is rounded; 0 if all are fine enough."""
    steps = [0.0]
    for axis in xyz[:: len(xyz) // SAMPLE_POINTS + 1].T:
        gaps = np.diff(np.unique(np.rint(axis * 1000)))
        # Few points leave wide gaps too, but share no values.
        if 5 <= len(gaps) < len(axis) / 3 and gaps.min() >= COARSE_STEP_MM:
            steps.append(float(gaps[gaps < 1.5 * gaps.min()].mean()) / 1000)
    return max(steps)
