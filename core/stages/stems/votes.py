"""First guesses at a stem's line and ring, by the votes of the marks around an upright."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import sparse

from .sleeves import Sleeves

# Stems thinner than this are a line of marks, not a ring.
RING_RADIUS_M = 0.04
REACH_M = 0.6
VOTERS = 300

_LINE_REACH_M, _PILE_M, _PILES = 0.16, 0.03, 16
_TILTS = (np.mgrid[-2:3, -2:3].reshape(2, -1) * 0.035).astype(np.float32)

_RADII_M = np.repeat(RING_RADIUS_M * 1.17 ** np.arange(20), 24)  # up to a DBH of 1.6 m, from where the fit can go on
_CENTRES = _RADII_M * np.exp(2j * np.pi * np.arange(len(_RADII_M)) / 24)
_PIXEL_M, _HALF = 0.02, 30
_SIDE = 2 * _HALF + 1
_PIXELS = (np.mgrid[-_HALF : _HALF + 1, -_HALF : _HALF + 1].reshape(2, -1).T @ (_PIXEL_M, _PIXEL_M * 1j)).astype("c8")


def sharpest(sleeves: Sleeves, fill: np.ndarray) -> Sleeves:
    """Each line tilted so that the marks near it pile up most when seen along it, and moved onto the pile."""
    near = sleeves.where(sleeves.radial() < _LINE_REACH_M).sample(VOTERS)
    groups, weight = near.groups, fill[near.points]
    sharpness = []
    place, rise = near.across / np.float32(_PILE_M) + np.float32(_PILES / 2), near.along / np.float32(_PILE_M)
    for tilt in _TILTS.T:
        i, j = np.clip(place - tilt[:, None] * rise, 0, _PILES - 1).astype(np.int16)
        piles = groups.histogram(i * _PILES + j, _PILES**2, weight).astype(np.float32)
        piles = piles[:, _PILES:] + piles[:, :-_PILES]
        sharpness.append(((piles[:, 1:] + piles[:, :-1]) ** 2).sum(1))
    tilt = _TILTS[:, np.argmax(sharpness, axis=0)]
    seen, shift = near.across - groups.each(tilt) * near.along, np.zeros((2, len(groups)))
    for _ in range(3):
        pull = weight * np.exp(((seen - groups.each(shift)) ** 2).sum(0) * np.float32(-0.5 / 0.04**2))
        shift = groups.sum(seen * pull) / (groups.sum(pull) + 1e-9)
    return sleeves.moved(shift, tilt, sleeves.cylinders.radii_m)


def rings_through(lines: Sleeves, fill: np.ndarray, tolerance_m: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which lines lie on a circle that explains the marks better; its (2, k) centre from the line, and its radius."""
    i, j = np.clip(np.rint(lines.across / np.float32(_PIXEL_M)) + _HALF, 0, _SIDE - 1).astype(np.int32)
    piles = lines.groups.histogram(i * _SIDE + j, _SIDE**2, fill[lines.points]).astype(np.float32)
    # Seen along the axis bark piles up and foliage does not, so the fullest pixels make the best voters.
    line, pixel = np.nonzero(piles)
    pile = piles[line, pixel]
    rank = np.argsort(line - pile / (0.15 + np.abs(_PIXELS))[pixel] / 1e4, kind="stable")
    voters = rank[np.arange(len(line)) - np.searchsorted(line, line) < VOTERS]
    ballots = sparse.coo_matrix((pile[voters] ** 2, (line[voters], pixel[voters])), shape=piles.shape).tocsr()
    votes = ballots @ _ballot(tolerance_m)
    best = np.argmax(votes[:, :-1] / np.sqrt(0.1 + _RADII_M), axis=1)
    won = np.flatnonzero(votes[np.arange(len(best)), best] > np.maximum(1.2 * votes[:, -1], 0))
    return won, np.array([_CENTRES.real, _CENTRES.imag])[:, best[won]], _RADII_M[best[won]]


@lru_cache(maxsize=1)
def _ballot(tolerance_m: float) -> np.ndarray:
    """What each pixel says of each circle and, last, of the line. On the bark it is for; within or beside, against."""
    radii = _RADII_M.astype(np.float32)
    x, y = (part(_PIXELS)[:, None] - part(_CENTRES).astype(np.float32) for part in (np.real, np.imag))
    miss = (np.sqrt(x * x + y * y) - radii) / (np.float32(1.5 * tolerance_m) + radii * np.float32(0.06))
    circles = (np.abs(miss) < 1) * np.float32(1.7) - (miss < 3) * np.float32(0.7)
    reach = np.abs(_PIXELS) / (0.015 + 1.5 * tolerance_m)
    return np.column_stack([circles, (reach < 1) * np.float32(1.7) - (reach < 2) * np.float32(0.7)])
