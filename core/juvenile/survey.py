"""The patches and juvenile stems in and around one plot."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..plots.plot import LocalPlot
from ..progress import Progress
from ..settings import Settings
from ..voxels import Cloud
from .axis import Axis
from .band import Band
from .mature import MatureTrees
from .patches import HIGHEST_M, PatchMap
from .status import Verdict, judge_patches
from .tracing import trace_stems

# A stem that leans by 25° stays within this of its place at breast height, up to the top of the band.
MARGIN_M = 1.0


@dataclass(frozen=True, eq=False)
class Patch:
    outline: BaseGeometry
    verdict: Verdict
    stems: list[tuple[float, float, Axis]]  # x and y at breast height
    rooted_count: int  # what the default rules find, whichever rules found `stems`


def survey_plot(
    cloud: Cloud, mature: MatureTrees, plot: LocalPlot, settings: Settings, progress: Progress
) -> list[Patch]:
    west, south, east, north = np.add(plot.outline.bounds, [-MARGIN_M, -MARGIN_M, MARGIN_M, MARGIN_M]).tolist()
    near = np.flatnonzero((cloud.height >= settings.floor_m) & (cloud.height < HIGHEST_M) & ~mature.is_bole)
    x, y = cloud.xyz[near, 0], cloud.xyz[near, 1]
    near = near[(x > west) & (x < east) & (y > south) & (y < north)]
    in_band, young = near[cloud.height[near] < settings.juvenile_top_m], near[~mature.is_tree[near]]
    if not len(in_band):
        return []
    band = Band.of(cloud.xyz[in_band], cloud.height[in_band], settings.juvenile_voxel_m)

    # The patches and their status describe the scan, so they are the same under either set of rules.
    rooted = trace_stems(band, settings, True, progress.part(0.1, 0.7))
    axes = (
        rooted if settings.juvenile_rules == "rooted" else trace_stems(band, settings, False, progress.part(0.7, 0.9))
    )
    rooted_xy, stems_xy = (
        np.array([axis.at(settings.breast_height_m) for axis in own]).reshape(-1, 2).round(3) for own in (rooted, axes)
    )
    progress(0.9)
    patches = PatchMap.of(cloud.xyz[young], cloud.height[young], rooted_xy)
    outlines, rooted_counts = patches.outlines(), np.bincount(patches.at(rooted_xy), minlength=patches.count + 1)
    found = {
        label: Patch(outlines[label], verdict, [], int(rooted_counts[label]))
        for label, verdict in judge_patches(patches, band, rooted, settings).items()
    }
    for label, (x, y), axis in zip(patches.at(stems_xy).tolist(), stems_xy.tolist(), axes):
        if label in found:
            found[label].stems.append((x, y, axis))
    return list(found.values())
