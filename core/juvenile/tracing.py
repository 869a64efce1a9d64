"""From the voxels of the stem band to juvenile stems."""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from ..settings import Settings
from .aggregation import aggregate
from .axis import Axis
from .band import Band
from .cone import cone_counts
from .fragments import separate_axes, whole_axes
from .rooting import rooted


def trace_stems(band: Band, settings: Settings, refined: bool, progress: Progress = SILENT) -> list[Axis]:
    """Filter, split into fragments, aggregate, and keep what is a stem: by the rules `rooted` if `refined`."""
    kept = np.flatnonzero(cone_counts(band.grid, progress.part(0, 0.3)) > settings.cone_threshold)
    if not len(kept):
        return []
    paths = separate_axes(band, kept, progress.part(0.3, 0.6)) if refined else whole_axes(band, kept)
    middles = band.middles()
    band_voxels = (settings.juvenile_top_m - settings.floor_m) / settings.juvenile_voxel_m
    courses = [middles[path] for path in paths]
    chains = aggregate(courses, band_voxels, settings.aggregation_threshold, refined, progress.part(0.6, 0.9))
    axes = []
    for chain in chains:
        voxels = np.concatenate([paths[fragment] for fragment in chain])
        if len(voxels) >= settings.juvenile_min_voxels:
            axes.append(Axis(voxels, middles[voxels], band.height[voxels], len(chain)))
    return rooted(axes, band, settings) if refined else axes
