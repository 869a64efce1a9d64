"""How many points lie at each height over a surface, and at which of them the ground begins.

Nothing real is seen through a dense thin sheet, so what lies under such sheets tells how dense the noise is. The ground
is the lowest layer that is clearly denser.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.threads import in_threads
from .columns import Columns

STEP_MM = 50
LAYER = 3  # steps: a layer is thick enough to hold rough ground
UNDER, OVER = 40, 400  # steps around the surface so far, which may lie at the bottom of 20 m of noise
CROWN_STEPS = 20  # a layer this far over the expected ground is foliage
SHEET_CONTRAST = 3


def height_profiles(
    scan: Scan, columns: Columns, cells: np.ndarray, ground_mm: np.ndarray, progress: Progress
) -> np.ndarray:
    """[x, y, step]: the points of each cell by their height. The first and last steps take all that lie beyond."""
    steps = UNDER + OVER
    first_bin = cells.ravel() * steps
    counts = np.zeros(int(first_bin[-1]) + steps, np.int32)

    def binned(chunk: Chunk) -> np.ndarray:
        x, y, z = chunk.xyz_mm.T
        column = columns.under(x, y)
        return first_bin.take(column) + np.clip((z - ground_mm.take(column)) // STEP_MM + UNDER, 0, steps - 1)

    done = 0
    for bins in in_threads(binned, scan.chunks):
        low = int(bins.min())
        own = np.bincount(bins - low)
        counts[low : low + len(own)] += own.astype(np.int32)
        done += len(bins)
        progress(done / scan.point_count)
    return counts.reshape(-1, int(cells[0, -1]) + 1, steps)


def dense_layers(profiles: np.ndarray, near_ground: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each cell: the step at which its ground begins, whether it has one, and the usual strays around it."""
    total = np.cumsum(profiles, axis=2, dtype=np.int32)
    # layers[s] has the points of the steps s + 1 to s + LAYER, and total[s] all those under them.
    layers = total[..., LAYER:-1] - total[..., : -LAYER - 1]
    gap = LAYER + 1
    beneath, above = np.zeros_like(layers), np.zeros_like(layers)
    beneath[..., gap:] = np.maximum.accumulate(layers, axis=2)[..., :-gap]
    above[..., :-gap] = layers[..., gap:]
    sheets = np.where(layers > SHEET_CONTRAST * (np.maximum(beneath, above) + 1), layers, 0)
    # A surface through the dense layers lies a little high where the ground is thin.
    expected = UNDER - 2 - gap if near_ground else _usual_level(layers)
    level = np.where(sheets.any(axis=2), sheets.argmax(axis=2), expected)[..., None]

    def usual(values: np.ndarray) -> np.ndarray:
        """A bough over thin ground is a sheet too, but seldom beside others. The edge of a patch of noise counts."""
        return ndimage.maximum_filter(ndimage.median_filter(values[..., 0], 3, mode="mirror"), 3)

    strays = usual(np.take_along_axis(total, np.maximum(level - 1, 0), axis=2))
    dense = layers > 1.5 * usual(np.take_along_axis(beneath, level, axis=2))[..., None] + 3
    # A layer turns dense as soon as its top step meets the ground.
    start = dense.argmax(axis=2) + LAYER - 1
    return start, dense.any(axis=2) & (start < level[..., 0] + CROWN_STEPS), strays


def _usual_level(layers: np.ndarray) -> int:
    """The layer in which to expect the ground where it forms no sheet: that of the surface, unless this is in noise.

    Stems and plants stand on real ground, so some cells are dense right down to it. Over a surface in noise, all are
    evenly thin for a while.
    """
    surface = UNDER - 2
    mean = layers[layers.any(axis=2)].mean(axis=0)
    at, over = mean[surface], mean[surface + LAYER]
    dense = layers > 1.5 * over + 3 * np.sqrt(over) + 5
    feet = dense.argmax(axis=2)[dense.any(axis=2)]
    level = int(np.percentile(feet, 3)) if len(feet) else surface
    return level if level >= surface + 2 * LAYER and over / 2 < at < 1.5 * over else surface
