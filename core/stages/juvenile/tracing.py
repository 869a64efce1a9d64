"""From the voxels of the stem band to juvenile stems."""

from __future__ import annotations

import numpy as np

from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from .aggregation import aggregate
from .axis import Axis
from .band import Band
from .fragments import separate_axes, whole_axes
from .rooting import rooted


def trace_stems(
    band: Band, upright: np.ndarray, settings: Settings, refined: bool, progress: Progress = SILENT
) -> list[Axis]:
    """Split the `upright` voxels into fragments, aggregate those, and keep the stems: rooted ones, if `refined`."""
    kept = np.flatnonzero(upright)
    if not len(kept):
        return []
    paths = separate_axes(band, kept, progress.part(0, 0.5)) if refined else whole_axes(band, kept)
    middles = band.middles()
    band_voxels = (settings.juvenile_top_m - settings.floor_m) / settings.juvenile_voxel_m
    courses = [middles[path] for path in paths]
    chains = aggregate(courses, band_voxels, settings.aggregation_threshold, refined, progress.part(0.5, 0.8))
    axes = []
    for chain in chains:
        voxels = np.concatenate([paths[fragment] for fragment in chain])
        if len(voxels) >= settings.juvenile_min_voxels:
            axes.append(Axis(voxels, middles[voxels], band.height[voxels], len(chain)))
    return rooted(axes, band, settings, progress.part(0.8, 1)) if refined else axes
