"""Each thick stem followed up and down from breast height, a slice at a time, for as long as its bark is seen."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import SECTION_STEP_M, Section, Stem
from .slices import CENTRE, LEAN, RADIUS, Bark, fit, offsets, stacked
from .vetting import vetted

# A stem this near the DBH threshold may yet be classed as mature.
THINNEST_SHARE = 0.6
# Beyond so long a hidden stretch, the next circle could be another tree's.
LONGEST_GAP_M = 4.0
# How far a stem strays from its course in a metre, and how much thinner it can get in one
STRAY_M_PER_M, TAPER_PER_M = 0.04, 0.1
LEAST_POINTS, LEAST_ARC, LEAST_CLEAN, LARGEST_ERROR_M = 10, 0.35, 0.4, 0.012
# From a tripod on smooth bark to a mobile scanner
NOISES_M = (0.007, 0.03)
_STEMS_AT_ONCE = 128
_LEANS = np.array([lean for lean in itertools.product(np.arange(-1.3, 1.31, 0.1), repeat=2) if np.hypot(*lean) < 1.3])


@dataclass
class _Trace:
    """A stem, and the last place at which it was seen."""

    stem: Stem
    height_m: float
    cylinder: np.ndarray
    noise_m: float  # how far its points scatter about the bark
    sections: list[Section] = field(default_factory=list)

    def expected(self, height_m: float) -> np.ndarray:
        cylinder = self.cylinder.copy()
        cylinder[CENTRE] += (height_m - self.height_m) * cylinder[LEAN]
        return cylinder

    def reach(self, height_m: float, cylinder: np.ndarray, quality: float) -> None:
        x, y, z = (round(float(value), 3) for value in (*cylinder[CENTRE], self.stem.z + height_m))
        # Scatter widens a circle, and once more by filling more voxels outside the bark than within.
        radius_m = float(max(cylinder[RADIUS] ** 2 - 2 * self.noise_m**2, cylinder[RADIUS] ** 2 / 2)) ** 0.5
        section = Section(height_m, x, y, z, round(200 * radius_m, 1), round(quality, 2))
        course = (cylinder[CENTRE] - self.cylinder[CENTRE]) / (height_m - self.height_m) if self.sections else None
        self.sections.append(section)
        # The course so far steadies the next guess: one slice says little of the lean, and a whorl swells the radius.
        steadied = cylinder.copy()
        if course is not None:
            steadied[LEAN] = (course + cylinder[LEAN] + self.cylinder[LEAN]) / 3
            steadied[RADIUS] = (cylinder[RADIUS] + self.cylinder[RADIUS]) / 2
        self.height_m, self.cylinder = height_m, steadied


class _Slicer:
    """One of the scan's own points for each mark of the sketch: the marks themselves lie a little within the bark."""

    def __init__(self, cloud: Cloud) -> None:
        self._xyz, self._index = cloud.xyz, cloud.sketch.index
        self._point = np.zeros(len(cloud.sketch.xyz) + 1, np.int32)
        self._point[cloud.sketch.of_point] = np.arange(len(cloud.xyz), dtype=np.int32)

    def around(self, xy: np.ndarray, z: float, reach_m: float, half_m: float = SECTION_STEP_M / 2) -> np.ndarray:
        marks = self._index.box(xy, reach_m, z - half_m, z + half_m)[0]
        return self._xyz[self._point[marks]] - np.array([0, 0, z])


def measure_sections(
    cloud: Cloud, stems: Sequence[Stem], settings: Settings, progress: Progress = SILENT
) -> dict[int, tuple[Section, ...]]:
    """By tree id, the sections from the lowest to the highest. A stem with no DBH has no circle to start from."""
    thick = [stem for stem in stems if (stem.dbh_cm or 0) >= THINNEST_SHARE * settings.dbh_threshold_cm]
    slicer, found = _Slicer(cloud), {}
    first = round(settings.breast_height_m / SECTION_STEP_M)
    for start in progress.over(range(0, len(thick), _STEMS_AT_ONCE)):
        rising = [_started(slicer, stem, settings.breast_height_m) for stem in thick[start : start + _STEMS_AT_ONCE]]
        sinking = [replace(trace, sections=[]) for trace in rising]
        for level in range(first - 1, 0, -1):
            _step(slicer, sinking, level * SECTION_STEP_M)
        for level in itertools.count(first):
            going = [trace for trace in rising if level * SECTION_STEP_M - trace.height_m <= LONGEST_GAP_M]
            if not going:
                break
            _step(slicer, going, level * SECTION_STEP_M)
        for down, up in zip(sinking, rising):
            found[up.stem.tree_id] = vetted([*down.sections[::-1], *up.sections])
    return found


def _started(slicer: _Slicer, stem: Stem, breast_height_m: float) -> _Trace:
    """With the lean that puts the most points on the bark; upright, if that explains most of them."""
    upright = np.array([stem.x, stem.y, 0, 0, (stem.dbh_cm or 0) / 200])
    points = stacked([slicer.around(upright[CENTRE], stem.z + breast_height_m, 1.6 * upright[RADIUS] + 0.3, 0.3)])

    def on_bark(cylinders: np.ndarray) -> np.ndarray:
        return (np.abs(np.hypot(*offsets(points, cylinders)) - upright[RADIUS]) < 0.025).sum(axis=1)

    if on_bark(upright[None])[0] < 0.7 * points.shape[1]:
        leaning = np.tile(upright, (len(_LEANS), 1))
        leaning[:, LEAN] = _LEANS
        upright = leaning[np.argmax(on_bark(leaning) - np.hypot(*_LEANS.T))]
    fitted = fit(points, upright[None], np.array([0.02]), np.array([NOISES_M[1] / 2]))[0]
    miss_m = np.abs(np.hypot(*offsets(points, fitted)) - fitted[0, RADIUS])
    scatter_m = 1.48 * np.median(np.append(miss_m[miss_m < 3 * NOISES_M[1]], 0))
    return _Trace(stem, breast_height_m, upright, float(np.clip(scatter_m, *NOISES_M)))


def _step(slicer: _Slicer, traces: Sequence[_Trace], height_m: float) -> None:
    expected = np.array([trace.expected(height_m) for trace in traces])
    rise_m = height_m - np.array([trace.height_m for trace in traces])
    slack_m = 0.01 + STRAY_M_PER_M * np.abs(rise_m) + 0.05 * expected[:, RADIUS]
    lean = np.hypot(*expected[:, LEAN].T)
    reach_m = (1.25 * expected[:, RADIUS] + 0.07) * np.hypot(1, lean) + slack_m + lean * SECTION_STEP_M / 2
    slices = [
        slicer.around(cylinder[CENTRE], trace.stem.z + height_m, reach)
        for trace, cylinder, reach in zip(traces, expected, reach_m)
    ]
    cylinders, bark = fit(stacked(slices), expected, slack_m, np.array([trace.noise_m for trace in traces]))
    # A stem swells only towards its foot.
    ratio, downwards = cylinders[:, RADIUS] / expected[:, RADIUS], rise_m < 0
    likely = (ratio < np.where(downwards, 1.5, 1.15)) & (ratio > 0.85 - TAPER_PER_M * rise_m.clip(0))
    likely &= np.hypot(*(cylinders - expected)[:, CENTRE].T) < 2.5 * slack_m
    quality = _quality(bark)
    for number in np.flatnonzero(likely & (quality > 0)):
        traces[number].reach(height_m, cylinders[number], float(quality[number]))


def _quality(bark: Bark) -> np.ndarray:
    """0 for a slice that is left out."""
    usable = (bark.count >= LEAST_POINTS) & (bark.arc >= LEAST_ARC)
    usable &= (bark.clean >= LEAST_CLEAN) & (bark.error_m <= LARGEST_ERROR_M)
    return usable * bark.clean * (bark.arc / 0.75).clip(0, 1) * (1 - bark.error_m / (2 * LARGEST_ERROR_M))
