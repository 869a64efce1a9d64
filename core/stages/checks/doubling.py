"""Stems or ground that appear twice in one cloud, because the scans that were merged into it do not match."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...model.translation import tr
from .likeness import HIGHEST_M, PIXEL_M, RING, SLICE_M, Window, likeness, sharpest, sharpness

# Planted trees repeat each other too, but further apart.
FARTHEST_M = 1.5
# A whole copy gives 0.2 to 0.4, and single scans, fences and plantations up to 0.015.
SHARP = 0.03
DENSE_POINTS = 3_000_000
COARSEST_PIXEL_M = 0.1
CLOSE = 7  # pixels, within which a thing is still like itself
TILE_M, TILE_COLUMNS = 2.0, 20
STEP_M = 0.04
DEEPEST_M = -0.3
FEWEST_COLUMNS = 20  # of the 400 in a tile
DOUBLED_SHARE = 0.25  # of the tiles with ground. Roofs, logs and flat boughs cover fewer.


def doubling_warnings(scan_name: str, xyz: np.ndarray, height: np.ndarray, spacing_m: float) -> list[str]:
    if len(xyz) > DENSE_POINTS and spacing_m < PIXEL_M / 2:  # each pixel has several points
        xyz, height = xyz[::3], height[::3]
    some = slice(None, None, len(xyz) // 20_000 + 1)
    low = xyz[some, :2][height[some] < HIGHEST_M]
    if not len(low):
        return []
    window = Window.around(low, min(max(PIXEL_M, spacing_m), COARSEST_PIXEL_M))
    if rise_m := _second_ground_m(xyz, height, window):
        note = tr(
            "The ground in {scan} appears twice, {offset} m apart in height, so the scans in it are not registered. "
            "Heights and cover will be wrong. Register the scans again."
        )
        return [note.format(scan=scan_name, offset=f"{rise_m:.2f}")]
    if shift_m := _twin_distance_m(window.slices(xyz, height, 2 * SLICE_M), window.pixel_m):
        note = tr(
            "The stems in {scan} appear twice, {offset} m apart, so the scans in it are not registered. "
            "Stem counts, DBH and cover will be wrong. Register the scans again."
        )
        return [note.format(scan=scan_name, offset=f"{shift_m:.2f}")]
    return []


def _twin_distance_m(slices: np.ndarray, pixel_m: float) -> float:
    """The length of the one shift that lays the understory on itself all over the plot; 0 if there is none."""
    alike = likeness(slices, slices)
    reach = min(round(2 * FARTHEST_M / pixel_m) + RING, len(alike) // 2 - 1)
    near = slice(len(alike) // 2 - reach, len(alike) // 2 + reach + 1)
    alike = alike[near, near]
    peaks = alike == ndimage.maximum_filter(alike, 3)
    # Close by, whatever is the same in all directions is the likeness of each thing to itself.
    squares = (np.mgrid[-reach : reach + 1, -reach : reach + 1] ** 2).sum(0)
    for square in np.unique(squares[squares <= CLOSE**2]):
        alike[squares == square] -= alike[squares == square].min()
    shift, sharp, next_best = sharpest(alike, peaks & (squares > 0) & (squares <= (FARTHEST_M / pixel_m) ** 2))
    again = sharpness(alike, *((reach + 2 * shift[:, None]) % len(alike)))[0]  # as in a row of posts
    least = SHARP * (3 if shift @ shift <= CLOSE**2 else 1)
    if sharp < max(least, 3 * next_best, 2 * again) or not _is_widespread(slices, shift, round(TILE_M / pixel_m)):
        return 0.0
    return float(np.hypot(*shift)) * pixel_m


def _is_widespread(slices: np.ndarray, shift: np.ndarray, tile: int) -> bool:
    """The shift fits better than the same one turned, and not merely for a twin stem or two."""
    fits, turned = (
        (slices & np.roll(slices, tuple(step), (1, 2))).sum(axis=0) for step in (shift, (shift[1], -shift[0]))
    )
    starts = np.arange(0, len(fits), tile)
    gain = np.sort(np.add.reduceat(np.add.reduceat(fits - turned, starts, 0), starts, 1), axis=None)
    return bool(gain[:-3].sum() > 0.2 * gain.sum() > 0)


def _second_ground_m(xy: np.ndarray, height: np.ndarray, window: Window) -> float:
    """The usual distance between two thin sheets with air between them, where much of the plot has them; else 0."""
    tiles = int(window.pixels * window.pixel_m / TILE_M) + 1
    columns = Window(window.middle, TILE_COLUMNS * tiles, TILE_M / TILE_COLUMNS)
    filled = columns.slices(xy, height, STEP_M, (DEEPEST_M, HIGHEST_M))
    layers = (filled[1:] | filled[:-1]).view(np.uint8).reshape(-1, TILE_COLUMNS, columns.pixels)
    # [tile, layer]: the columns that have a point in each layer of two steps
    cover = layers.sum(1, np.uint8).reshape(-1, tiles**2, TILE_COLUMNS).sum(2, np.int32).T
    cover = cover[cover[:, : round(-2 * DEEPEST_M / STEP_M)].max(axis=1) >= FEWEST_COLUMNS]
    if not len(cover):
        return 0.0
    ground = cover[:, : round(-2 * DEEPEST_M / STEP_M)].argmax(axis=1)
    rises = [rise for own, at in zip(cover, ground) if (rise := _steps_to_sheet(own, at))]
    return float(np.median(rises)) * STEP_M if len(rises) >= max(3, DOUBLED_SHARE * len(cover)) else 0.0


def _steps_to_sheet(cover: np.ndarray, ground: int) -> int:
    """From the ground to another layer that is as thin, and covers at least a third as much; 0 if there is none."""
    padded = np.pad(cover, 3)
    beside = np.maximum(np.minimum(padded[:-6], padded[1:-5]), np.minimum(padded[6:], padded[5:-1]))
    sheets = (cover > 2 * beside) & (cover >= max(cover[ground] / 3, FEWEST_COLUMNS))
    sheets[max(ground - 2, 0) : ground + 3] = False
    sheets[-3:] = False  # what lies above these is not known
    return abs(int(np.argmax(cover * sheets)) - ground) if sheets.any() else 0
