"""Trees too short or too bushy to show a stem: clumps of vegetation that rise from the ground."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..progress import Progress
from ..voxels.cloud import Cloud
from .axis import Axis
from .layers import LAYER_M, PIXEL_M, Layers

_RADII_M = np.array([0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0, 1.3])
_CIRCLES = _RADII_M[:, None, None] * np.array([(np.cos(a), np.sin(a)) for a in np.arange(16) * np.pi / 8])
P = dict(edge=0.55, pct=55, least=8, root=0.25, near=0.9, sigma=0.075, fade=0.25, above=0.6)


def find_clumps(cloud: Cloud, layers: Layers, axes: list[Axis], floor_m: float, progress: Progress) -> list[Axis]:
    """Upright axes through the clumps that the stems in `axes` do not account for."""
    sketch = cloud.sketch
    wood = sketch.solid.copy()
    for axis in axes:
        wood[axis.marks] = True
    blur_m = max(P["sigma"], 2.5 * cloud.spacing_m)

    def density(bottom_m: float, top_m: float) -> np.ndarray:
        band = range(max(round(bottom_m / LAYER_M), 2), max(round(top_m / LAYER_M), 3))
        return ndimage.gaussian_filter(sum(layers.image(layer, wood) for layer in band) / len(band), blur_m / PIXEL_M)

    roots, foliage = density(floor_m - 0.3, floor_m), density(floor_m - 0.1, floor_m + 0.4)
    overhead = density(floor_m + 0.7, floor_m + 1.5)
    progress(0.3)
    one_point = 1 / 12 / 5 / (2 * np.pi * (blur_m / PIXEL_M) ** 2)
    peaks = (foliage == ndimage.maximum_filter(foliage, 5)) & (foliage > P["least"] * one_point)
    pixels = np.argwhere(peaks & (roots > P["root"] * foliage))
    pixels = pixels[np.argsort(-foliage[tuple(pixels.T)], kind="stable")]

    standing = [axis.at(axis.foot(cloud)[2] + floor_m + 0.15) for axis in axes]
    room_m = [axis.radii_m[0] for axis in axes]
    clumps = []
    for pixel in progress.part(0.3, 1).over(list(pixels)):
        xy, peak = layers.to_metres(pixel), foliage[tuple(pixel)]
        around = np.sort(foliage[tuple(np.moveaxis(layers.to_pixels(xy + _CIRCLES), -1, 0))], axis=1)
        edge = np.flatnonzero(around[:, int(16 * P["pct"] / 100)] < P["edge"] * peak)
        if not len(edge):
            continue
        radius_m = max(_RADII_M[edge[0]], 2 * blur_m)
        if overhead[tuple(pixel)] > P["above"] * peak and radius_m < P.get("wide", 0.35):
            continue
        clump = _column(cloud, xy, radius_m, floor_m, wood)
        if clump is None:
            continue
        gaps = np.hypot(*(np.reshape(standing, (-1, 2)) - clump.centres[0, :2]).T) - room_m
        if gaps.min(initial=np.inf) < max(0.28, P["near"] * radius_m):
            continue
        clumps.append(clump)
        standing.append(clump.centres[0, :2])
        room_m.append(0.0)
    return clumps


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
