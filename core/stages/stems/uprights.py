"""A graded form of the opening: not whether a line fits, but how much of it stands out from its surroundings.

The binary opening misses stems that are sparse or partly hidden, and keeps dense foliage whole. This does neither.
"""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.threads import in_threads
from .cylinders import Cylinders
from .layers import LAYER_M, PIXEL_M, Layers
from .lines import best_lines, contrast
from .opening import line_leans


@dataclass(frozen=True)
class Band:
    """Lines between two heights above the ground. Short ones need more contrast, as chance gives them more."""

    bottom_m: float
    top_m: float
    least_contrast: float
    tilts_deg: tuple[int, ...] = ()  # of lines that lean further than the paper's
    coarse: bool = False  # in pixels of twice the size


BANDS = (
    Band(0.5, 2.0, 0.3),
    Band(0.2, 0.9, 0.38),
    Band(1.8, 3.8, 0.28),
    Band(3.8, 5.8, 0.22),
    Band(0.6, 1.9, 0.33, (22, 31, 39, 46, 52, 57), coarse=True),
    Band(0.2, 0.9, 0.5, (24, 35, 44, 51)),
)
TOP_M = max(band.top_m for band in BANDS)
# The highest band is for old trees that stand in a thicket. Anything thin up there is a branch.
RINGS_ONLY_M = 3.0
# The ends of neighbouring leaning lines lie so many pixels apart.
BEARING_PIXELS = 1.6


@dataclass(frozen=True, eq=False)
class Uprights:
    """Places where something slender stands: a thin stem, or part of a thick one's wall."""

    centres: np.ndarray  # (k, 3), in the middle of the band
    leans: np.ndarray
    half_heights_m: np.ndarray
    contrast: np.ndarray  # 0 for even foliage or thin air, towards 1 for a bare stem
    long: np.ndarray
    leaning: np.ndarray
    needs_ring: np.ndarray  # too high or too faint to count as a thin stem

    def __len__(self) -> int:
        return len(self.centres)

    def __getitem__(self, which: np.ndarray) -> Uprights:
        return Uprights(*(getattr(self, field.name)[which] for field in fields(self)))

    @property
    def lines(self) -> Cylinders:
        return Cylinders(self.centres, self.leans, np.zeros(len(self)))


def find_uprights(cloud: Cloud, layers: Layers, progress: Progress) -> Uprights:
    """Strongest first within each band."""
    # What a lone point amounts to
    chance = 0.48 * min(1.0, 0.02 / cloud.spacing_m)
    # In a coarse scan even a bare stem leaves many layers of a line empty.
    leniency = min(1.0, 0.04 / cloud.spacing_m) ** 0.8
    fine, coarse = ({layer for band in BANDS if band.coarse == kind for layer in _layers(band)} for kind in (0, 1))

    def contrasts(layer: int) -> list[np.ndarray]:
        points = layers.points(range(layer, layer + 1))
        if layer not in coarse:
            return [contrast(points, chance)]
        rows = points[::2] + points[1::2]
        return [contrast(points, chance), contrast(rows[:, ::2] + rows[:, 1::2], 2 * chance)]

    wanted = sorted(fine | coarse)
    stack = dict(zip(wanted, in_threads(contrasts, progress.part(0, 0.5).over(wanted))))

    def search(band: Band) -> Uprights:
        return _in_band(cloud, layers, band, [stack[layer][band.coarse] for layer in _layers(band)], leniency)

    parts = list(in_threads(search, progress.part(0.5, 1).over(BANDS)))
    return Uprights(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(Uprights)))


def _layers(band: Band) -> range:
    return range(round(band.bottom_m / LAYER_M), round(band.top_m / LAYER_M))


def _in_band(cloud: Cloud, layers: Layers, band: Band, stack: list[np.ndarray], leniency: float) -> Uprights:
    scale, half_m = 1 + band.coarse, (band.top_m - band.bottom_m) / 2
    leans = [line_leans()]
    for tangent in np.tan(np.radians(band.tilts_deg)):
        count = round(2 * np.pi * tangent * half_m / (BEARING_PIXELS * scale * PIXEL_M))
        turns = np.arange(count) * 2 * np.pi / count
        leans.append(tangent * np.column_stack([np.cos(turns), np.sin(turns)]))
    lines = best_lines(stack, np.concatenate(leans) * LAYER_M / (scale * PIXEL_M), band.least_contrast * leniency)
    # Where one of the paper's lines does as well, the other bands have the stem.
    kept = (lines.which >= len(leans[0])) | (not band.tilts_deg)
    xy = layers.to_metres(lines.pixels[kept] * scale + (scale - 1) / 2)
    lean, strength = np.concatenate(leans)[lines.which[kept]], lines.contrast[kept]
    # Layers follow the ground, so a line through them rises faster where it leans uphill.
    rise = np.maximum(
        1 + (cloud.terrain.at(xy + half_m * lean) - cloud.terrain.at(xy - half_m * lean)) / (2 * half_m), 0.3
    )
    return Uprights(
        np.column_stack([xy, cloud.terrain.at(xy) + band.bottom_m + half_m]),
        lean / rise[:, None],
        half_m * rise,
        strength / leniency,
        np.full(len(xy), half_m > 0.5),
        np.full(len(xy), bool(band.tilts_deg)),
        (strength < band.least_contrast) | (band.bottom_m > RINGS_ONLY_M),
    )
