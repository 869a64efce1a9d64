"""Trees too short or too bushy to show a stem: clumps of vegetation that rise from the ground."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..progress import Progress
from ..voxels.cloud import Cloud
from .axis import Axis
from .layers import LAYER_M, PIXEL_M, Layers

_RADII_M = np.array([0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0, 1.3, 1.6])
_BEARINGS = np.array([(np.cos(a), np.sin(a)) for a in np.arange(16) * np.pi / 8])
P = dict(
    edge=0.55,
    pct=55,
    least=8,
    root=0.25,
    near=0.9,
    sigma=0.075,
    fade=0.25,
    w0=0.04,
    w1=0.45,
    skirt=5,
    tedge=0.33,
    even=0.35,
)


def find_clumps(cloud: Cloud, layers: Layers, axes: list[Axis], floor_m: float, progress: Progress) -> list[Axis]:
    """Upright axes through the clumps that the stems in `axes` do not account for."""
    wood = cloud.sketch.solid.copy()
    for axis in axes:
        wood[axis.marks] = True
    foliage = Foliage(layers, wood, cloud.sketch.least_fill)
    standing = [(*axis.at(axis.foot(cloud)[2] + floor_m + 0.15), axis.radii_m[0]) for axis in axes]
    candidates = _bushes(foliage, np.reshape(standing, (-1, 3)), floor_m)
    progress(0.2)
    candidates += _tufts(foliage, max(P["sigma"], 2.5 * cloud.spacing_m), floor_m)

    clumps = []
    for xy, radius_m, tall in progress.part(0.4, 1).over(candidates):
        clump = _column(cloud, xy, radius_m, floor_m, wood)
        if clump is None:
            continue
        others = np.reshape(standing, (-1, 3))
        gaps_m = np.hypot(*(others[:, :2] - clump.centres[0, :2]).T) - others[:, 2]
        room_m = np.where(others[:, 2] > TRUNK_RADIUS_M, min(0.4 * radius_m, 0.3), max(0.28, P["near"] * radius_m))
        if (gaps_m > room_m).all():
            clumps.append(clump)
            standing.append((*clump.centres[0, :2], 0.0))
    return clumps


TRUNK_RADIUS_M = 0.1


class Foliage:
    """Maps of how dense the vegetation is, stems and dead wood aside."""

    def __init__(self, layers: Layers, wood: np.ndarray, least_fill: float) -> None:
        self.layers, self.wood, self.least_fill = layers, wood, least_fill

    def density(self, bottom_m: float, top_m: float, blur_m: float) -> np.ndarray:
        image = self.layers.image(range(max(round(bottom_m / LAYER_M), 2), max(round(top_m / LAYER_M), 3)), self.wood)
        width = round(2 * blur_m / PIXEL_M) | 1
        if width < 7:
            return ndimage.gaussian_filter(image, blur_m / PIXEL_M, truncate=3)
        for _ in range(3):  # three box filters are as good as a Gaussian, at a cost that does not grow with its width
            image = ndimage.uniform_filter(image, width)
        return image

    def peaks(self, density: np.ndarray, depth_m: float, blur_m: float, points: float) -> np.ndarray:
        """The local maxima, highest first, that at least so many points make."""
        one_point = self.least_fill * PIXEL_M / depth_m / (2 * np.pi * (blur_m / PIXEL_M) ** 2)
        pixels = np.argwhere((density == ndimage.maximum_filter(density, 5)) & (density > points * one_point))
        return self.layers.to_metres(pixels[np.argsort(-density[tuple(pixels.T)], kind="stable")])

    def at(self, density: np.ndarray, xy: np.ndarray) -> np.ndarray:
        return density[tuple(np.moveaxis(self.layers.to_pixels(xy), -1, 0))]

    def radius(self, density: np.ndarray, xy: np.ndarray, share: float) -> np.ndarray:
        """For each of (n, 2) peaks, how far out the density is below `share` of it on most sides; NaN if nowhere."""
        around = self.at(density, xy[:, None, None] + _RADII_M[:, None, None] * _BEARINGS)
        fallen = np.percentile(around, P["pct"], axis=2) < share * self.at(density, xy)[:, None]
        return np.where(fallen.any(1), _RADII_M[fallen.argmax(1)], np.nan)


def _tufts(foliage: Foliage, blur_m: float, floor_m: float) -> list[tuple[np.ndarray, float, bool]]:
    density = foliage.density(floor_m - 0.1, floor_m + 0.4, blur_m)
    xy = foliage.peaks(density, 0.5, blur_m, P["least"])
    peak = foliage.at(density, xy)
    roots = foliage.at(foliage.density(floor_m - 0.3, floor_m, blur_m), xy)
    overhead = foliage.at(foliage.density(floor_m + 0.8, floor_m + 2.5, 0.4), xy)
    radius_m = np.maximum(foliage.radius(density, xy, P["edge"]), 2 * blur_m)
    kept = (roots > P["root"] * peak) & (overhead < peak * (P["w0"] + P["w1"] * peak)) & np.isfinite(radius_m)
    return [(xy[k], radius_m[k], False) for k in np.flatnonzero(kept)]


def _bushes(foliage: Foliage, standing: np.ndarray, floor_m: float) -> list[tuple[np.ndarray, float, bool]]:
    blur_m = 0.2
    slabs = [foliage.density(floor_m + low, floor_m + low + 0.4, blur_m) for low in (-0.1, 0.3, 0.7)]
    density = sum(slabs) / len(slabs)
    xy = foliage.peaks(density, 1.2, blur_m, 20)
    peak = foliage.at(density, xy)
    radius_m = foliage.radius(density, xy, P["tedge"])
    kept = np.isfinite(radius_m) & (np.min([foliage.at(slab, xy) for slab in slabs], axis=0) > P["even"] * peak)
    kept &= foliage.at(foliage.density(floor_m - 0.3, floor_m, blur_m), xy) > 0.15 * peak
    higher = foliage.density(floor_m + 0.5, floor_m + 3.0, blur_m)
    for x, y, trunk_m in standing[standing[:, 2] > 0.04]:
        skirt = np.median(foliage.at(higher, (x, y) + (trunk_m + np.array([0.4, 0.8])[:, None, None]) * _BEARINGS))
        kept &= (np.hypot(xy[:, 0] - x, xy[:, 1] - y) > 3.5) | (peak > P["skirt"] * skirt)
    return [(xy[k], radius_m[k], True) for k in np.flatnonzero(kept)]


def _column(cloud: Cloud, xy: np.ndarray, radius_m: float, floor_m: float, wood: np.ndarray) -> Axis | None:
    """The middle of the clump, from the floor up to where it thins out."""
    sketch = cloud.sketch
    ground = float(cloud.terrain.at(xy[None])[0])
    marks, points = sketch.index.box(*xy, 1.6 * radius_m, ground + floor_m - 0.2, ground + 1 + 5 * radius_m)
    marks, points = marks[~wood[marks]], points[~wood[marks]]
    height, fill = sketch.height[marks], sketch.fill[marks]
    low = height < floor_m + 0.4
    for _ in range(3):
        weight = fill[low] * (np.hypot(*(points[low, :2] - xy).T) < radius_m)
        if not weight.any():
            return None
        xy = weight @ points[low, :2] / weight.sum()

    step_m = max(LAYER_M, 4 * cloud.spacing_m)
    core = (np.hypot(*(points[:, :2] - xy).T) < max(0.5 * radius_m, 0.12)) & (height > floor_m - step_m)
    level = ((height[core] - floor_m) / step_m + 1).astype(int)
    mass = np.append(np.bincount(level, fill[core], 2), 0)
    thin = mass < P["fade"] * np.maximum.accumulate(mass)
    top = int(np.argmax(thin)) if thin.any() else 0
    own = (level < top) & (level > 0)
    if own.sum() < 3:
        return None
    centres = np.array([[*xy, ground], [*xy, points[core][own, 2].max()]])
    return Axis(centres, np.zeros(2), marks[core][own], np.zeros(2))
