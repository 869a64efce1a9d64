"""The eight mirror images of a scene about the vertical, which make eight examples of one."""

from __future__ import annotations

import numpy as np

from ...core.stages.forms.lattice import PARTS, Lattice, keys_of


def mirrored(lattice: Lattice, way: int) -> tuple[Lattice, np.ndarray]:
    """The image, and the voxel that each of its own was."""
    cells, parts = lattice.cells.copy(), lattice.parts().reshape(-1, PARTS, PARTS, PARTS)
    for axis in (0, 1):
        if way >> axis & 1:
            cells[:, axis], parts = -1 - cells[:, axis], np.flip(parts, axis + 1)
    if way & 4:
        cells, parts = cells[:, [1, 0, 2]], parts.swapaxes(1, 2)
    order = np.argsort(keys_of(cells), kind="stable")
    filling = np.packbits(parts.ravel(), bitorder="little").view("<u8")
    return Lattice(cells[order], filling[order]), order


def mirror(way: int) -> np.ndarray:
    """The matrix that takes rows of x and y into that image."""
    flips = np.diag([1 - 2 * (way & 1), 1 - (way & 2)]).astype(np.float32)
    return flips[:, ::-1].copy() if way & 4 else flips
