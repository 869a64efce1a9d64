"""The patches and juvenile stems in and around one plot."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...model.plot import LocalPlot
from ...model.progress import Progress
from ...model.settings import Settings
from ..voxels import Cloud
from .axis import Axis, places
from .patches import PatchMap
from .status import Verdict, judge_patches
from .tile import trace_tile

# Patches are outlined this far past the plot, so that its edge does not narrow them.
MARGIN_M = 1.0
# A plot of 25 m is one tile.
TILE_M = 28.0
# Clipping leaves thin slices of old boles this close to a scan's edge. Unlike saplings in a patch, they stand alone.
EDGE_M, LONE_M = 0.15, 1.0


@dataclass(frozen=True, eq=False)
class Patch:
    outline: BaseGeometry
    verdict: Verdict
    stems: list[tuple[float, float, Axis]]  # x and y at breast height
    rooted_count: int  # what the default rules find, whichever rules found `stems`


def survey_plot(cloud: Cloud, plot: LocalPlot, settings: Settings, progress: Progress) -> list[Patch]:
    tiles, squares = [], _squares(plot)
    for number, bounds in enumerate(squares):
        share = progress.part(number / len(squares), (number + 1) / len(squares))
        tiles.append(trace_tile(cloud, bounds, settings, share))
    rooted = _without_slices([axis for tile in tiles for axis in tile.rooted], cloud, settings)
    stems = _without_slices([axis for tile in tiles for axis in tile.stems], cloud, settings)
    rooted_xy, stems_xy = places(rooted, settings.breast_height_m), places(stems, settings.breast_height_m)

    patches = PatchMap.of(np.vstack([tile.cells for tile in tiles]), rooted_xy)
    verdicts = judge_patches(cloud, patches, np.concatenate([tile.voxels for tile in tiles]), rooted, settings)
    progress(1)
    outlines, rooted_counts = patches.outlines(), np.bincount(patches.at(rooted_xy), minlength=patches.count + 1)
    found = {k: Patch(outlines[k], verdict, [], int(rooted_counts[k])) for k, verdict in verdicts.items()}
    for label, (x, y), axis in zip(patches.at(stems_xy).tolist(), stems_xy.tolist(), stems):
        if label in found:
            found[label].stems.append((x, y, axis))
    return list(found.values())


def _squares(plot: LocalPlot) -> list[np.ndarray]:
    low, high = np.reshape(plot.outline.bounds, (2, 2)) + [[-MARGIN_M], [MARGIN_M]]
    edges = [np.linspace(start, end, int(np.ceil((end - start) / TILE_M)) + 1) for start, end in zip(low, high)]
    return [np.transpose(spans) for spans in itertools.product(*(zip(own, own[1:]) for own in edges))]


def _without_slices(axes: list[Axis], cloud: Cloud, settings: Settings) -> list[Axis]:
    if not axes:
        return []
    xy, (x, y) = places(axes, settings.breast_height_m), cloud.xyz.T[:2]
    is_lone = cKDTree(xy).query(xy, 2)[0][:, 1] > LONE_M
    on_edge = np.minimum(xy - (x.min(), y.min()), (x.max(), y.max()) - xy).min(axis=1) < EDGE_M
    return [axis for axis, is_slice in zip(axes, is_lone & on_edge) if not is_slice]
