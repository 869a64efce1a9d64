"""Which way is up. Phones save y upwards, and some mobile scanners z downwards.

Stems run along the upright axis. Along it, a forest ends below in a smooth floor and above in ragged tops.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...model.errors import InputError
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.translation import tr
from ..terrain.cells import as_raster, cell_numbers, cells_of, planes

SAMPLE_POINTS = 150_000
REACH_M = 32.0
VOXEL_M = 0.25
POLE_VOXELS = 7
FEW = 4 * POLE_VOXELS  # as many as branches give by chance
MANY = 4 * FEW  # more than a log or two
LEVEL_SHARE = 0.5
CELL_M = 1.0
SMOOTH_M = 0.15  # usual distance from a plane through the ends of 3 × 3 cells
SKIN_M = 0.2
TREE_M = 2.0
# For each value of the setting `up_axis`: the file's axes, from 1, that become x, y and z.
_READ_AS = {"z": (1, 2, 3), "y": (1, -3, 2), "-y": (1, 3, -2), "x": (-3, 2, 1), "-x": (3, 2, -1), "-z": (1, -2, -3)}


def refuse_wrong_axis(scan: Scan, settings: Settings) -> None:
    """A scan whose ground the user has named is taken at their word."""
    if settings.ground != "auto":
        return
    axis, sign = upward(_sample(scan))
    if (axis, sign) == (2, 1):
        return
    in_file = sign * _READ_AS[settings.up_axis][axis]
    message = tr(
        "{scan} lies on its side or upside down: its trees grow along the axis {axis}, not {given}. "
        "Set “Up axis” to {axis}."
    )
    found = "-" * (in_file < 0) + "xyz"[abs(in_file) - 1]
    raise InputError(message.format(scan=scan.name, axis=found, given=settings.up_axis))


def upside_down_warnings(scan: Scan) -> list[str]:
    """For a scan with a poor ground. With no floor at either end, bare stems over the crowns are the only sign."""
    points = _sample(scan)
    poles = _poles(points)[2]
    if len(poles) < FEW or np.median(poles) < np.median(points[:, 2]) + CELL_M:
        return []
    return [tr("{scan} may be upside down, as its stems are above its crowns. Check “Up axis”.").format(scan=scan.name)]


def upward(points: np.ndarray) -> tuple[int, int]:
    """The axis and the sign along which the trees among (n, 3) points grow: (2, 1) unless it is clearly another."""
    floor, floor_share = _floor(points, 2, 1)
    if floor < SMOOTH_M / 2:
        return 2, 1
    if floor_share >= LEVEL_SHARE and _rises_from_open_ground(points):
        return 2, 1
    poles = _poles(points)
    count = [len(own) for own in poles]
    rivals = []
    # Open ground with little on it is still level, and its edges pass for poles.
    sideways = ((1, 1), (1, -1), (0, 1), (0, -1)) if floor_share < LEVEL_SHARE else ()
    for axis, sign in (*sideways, (2, -1)):
        # A mountainside of over 45° is a floor for a level axis, so without stems to say so it must be a sheer wall.
        # And it must be far denser than what is behind it, as a thicket fades behind its cut side too.
        likely = axis == 2 or count[axis] > 3 * count[2] + FEW
        own, _ = _floor(points, axis, sign) if likely else _floor(points, axis, sign, 25, 5)
        has_floor = own < min(SMOOTH_M, floor / 3) and count[2] < 2 * count[axis] + FEW
        has_stems = own <= floor and count[axis] > 3 * count[2] + MANY
        if has_floor or has_stems:
            # Where no floor shows, bare stems are under the crowns.
            stems_up = sign * (np.median(poles[axis]) - np.median(points[:, axis])) if has_stems else 0
            rivals.append((own, -count[axis], stems_up, axis, sign))
    return min(rivals)[-2:] if rivals else (2, 1)


def _rises_from_open_ground(points: np.ndarray) -> bool:
    """Whether tall things meet the nearest open ground with their lower ends, however flat their tops."""
    cells, cell = np.unique(cell_numbers(points, CELL_M), return_inverse=True)
    index = np.arange(len(cells))
    low, high = (end(points[:, 2], cell, index) for end in (ndimage.minimum, ndimage.maximum))
    xy = np.column_stack([ndimage.mean(points[:, axis], cell, index) for axis in (0, 1)])
    tall = high - low > TREE_M
    if tall.all() or not tall.any():
        return False
    ground = ((low + high) / 2)[~tall][cKDTree(xy[~tall]).query(xy[tall])[1]]
    return bool(np.median((low + high)[tall] / 2 - ground) > 0)


def _sample(scan: Scan) -> np.ndarray:
    stride = scan.point_count // SAMPLE_POINTS + 1
    points = np.concatenate([chunk.xyz_mm[::stride].T / 1000 for chunk in scan.chunks], axis=1)
    # The middle must be a point of the scan: between plots that lie far apart, there is nothing.
    some = points[:, :: points.shape[1] // 5000 + 1]
    points -= some[:, [np.abs(some - np.median(some, axis=1, keepdims=True)).sum(axis=0).argmin()]]
    return points[:, (np.abs(points) < REACH_M).all(axis=0)].T


def _floor(
    points: np.ndarray, axis: int, sign: int, steepest_deg: float = 45, denser: float = 2
) -> tuple[float, float]:
    """If this way were up: how rough the floor is under what stands on it, and the share of open ground."""
    turned = np.array([points[:, (axis + 1) % 3], points[:, (axis + 2) % 3], sign * points[:, axis]]).T
    cell = cell_numbers(turned, CELL_M)
    ends = np.full(cell.max() + 1, np.inf)
    lower = np.arange(len(cell))
    while len(lower):
        ends[cell[lower]] = turned[lower, 2]
        lower = lower[turned[lower, 2] < ends[cell[lower]]]
    raster = as_raster(turned[turned[:, 2] == ends[cell]], CELL_M)
    rough, normals = planes(raster)
    i, j = cells_of(turned, CELL_M).T
    place = i * raster.shape[1] + j
    offsets = (raster * normals).sum(axis=2).ravel()
    depth = sum(turned[:, k] * normals[..., k].ravel()[place] for k in range(3)) - offsets[place]
    # A mat of ferns has a smooth dense top, so another way up needs more than that behind its floor.
    tall_m = 3 * SKIN_M if (axis, sign) == (2, 1) else TREE_M
    on, over, standing = (
        np.bincount(place, within, rough.size).reshape(rough.shape)
        for within in (depth < SKIN_M, (depth > 2 * SKIN_M) & (depth < 3 * SKIN_M), depth > tall_m)
    )
    # A plot's cut side is smooth too, but no denser than what is behind it.
    is_sheet = (ndimage.uniform_filter(on - denser * over, 3) > 0) & np.isfinite(rough)
    is_floor = is_sheet & (normals[..., 2] > np.cos(np.radians(steepest_deg)))
    under = np.repeat(np.where(is_floor, rough, np.inf).ravel(), standing.ravel().astype(int))
    # Bare ground of up to 60°
    is_level = is_sheet & (rough < SMOOTH_M) & (normals[..., 2] > 0.5) & (standing < on)
    share = np.count_nonzero(is_level) / max(np.count_nonzero(np.isfinite(rough)), 1)
    return float(np.sort(under)[len(under) // 3]) if len(under) > len(points) / 20 else np.inf, share


def _poles(points: np.ndarray) -> list[np.ndarray]:
    """For each axis, the places along it of the voxels that lie on straight lines along it and stand free."""
    voxels = np.floor(points / VOXEL_M).astype(int)
    first = voxels.min(axis=0)
    voxels -= first
    filled = np.zeros(voxels.max(axis=0) + 1, np.uint8)
    filled[tuple(voxels.T)] = 1
    poles = []
    for axis in range(3):
        lines = ndimage.minimum_filter1d(filled, POLE_VOXELS, axis, mode="constant")
        across = [1 if other == axis else 7 for other in range(3)]
        around = ndimage.uniform_filter(filled * np.float32(49), across, mode="constant")
        poles.append((np.nonzero(lines & (around < 4.5))[axis] + first[axis]) * VOXEL_M)
    return poles
