"""Poses refined on their partners, and the evidence for each.

The evidence is a Bayes factor: how much likelier the scan's stems are if they are the map's, near this pose, than
if they are another stand's. What is unknown (the errors, the growth, the share of trees still there) is averaged
over and not chosen, and the search for the pose is paid for, so no lucky choice can inflate it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import logsumexp

from ...model.alignment import Motion
from .pattern import Pattern, as_xy

# Along each axis, from one scan against another to a tape and a hand compass
ERRORS_M = np.array([0.04, 0.07, 0.11, 0.16, 0.22, 0.3, 0.42])
FOUND_SHARES = (0.45, 0.8)
NEIGHBOURS, ROUNDS = 3, 6
# The weight of poses as near to a scan's own place as satellites and a compass put one under a canopy. It is small,
# because with a fair weight another plot's map passes there nearly as often as the risk allows.
PLACED_SHARE, PLACED_M, PLACED_DEG = 0.05, 2.0, 6.0


@dataclass(frozen=True, eq=False)
class Poses:
    turn: np.ndarray  # complex (k,), from the reference to the scan
    shift: np.ndarray
    evidence: np.ndarray  # natural logarithms
    partner: np.ndarray  # (k, reference stems): the scan's stem, or -1


def weighed(
    reference: Pattern, scan: Pattern, alike: np.ndarray, turn: np.ndarray, shift: np.ndarray, claimed: Motion | None
) -> Poses:
    """Expectation and maximisation, for all poses at once. `alike` is [growth, reference stem, scan stem]."""
    tree, usual, own = cKDTree(as_xy(scan.at)), alike.mean(axis=0), np.arange(len(reference))
    error_m = np.full((len(turn), 1), 0.35)
    for _ in range(ROUNDS):
        partner, odds = _partners(tree, turn[:, None] * reference.at + shift[:, None], usual, error_m)
        weight = odds / (1 + odds) + 1e-12
        total, target = weight.sum(axis=1, keepdims=True), scan.at[partner]
        here, there = ((weight * side).sum(axis=1, keepdims=True) / total for side in (reference.at, target))
        turn = np.exp(1j * np.angle((weight * (target - there) * np.conj(reference.at - here)).sum(axis=1)))
        shift = there[:, 0] - turn * here[:, 0]
        places = turn[:, None] * reference.at + shift[:, None]
        squares = np.abs(places - target) ** 2
        variance = (weight * squares).sum(axis=1, keepdims=True) / np.maximum(2 * total - 3, 1)
        error_m = np.sqrt(variance).clip(ERRORS_M[0], ERRORS_M[-1])

    sizes = alike[:, own, partner] * (odds > 0)
    seen = scan.surrounds(places)  # a stem beyond the scan speaks neither for a pose nor against it
    lever_m = np.sqrt((weight * np.abs(reference.at - here) ** 2).sum(axis=1) + 1)
    prior = _prior(reference, scan, turn, shift, claimed)
    cases = []
    for error in ERRORS_M:
        # Laplace's approximation of the share of all poses that fit as this one does
        share = (2 * np.pi) ** 1.5 * error**3 / (np.maximum(total[:, 0], 1) * lever_m) * prior
        ratio = sizes * _close(squares, error)
        cases += [(np.log(1 - found + found * ratio) * seen).sum(axis=2) + np.log(share) for found in FOUND_SHARES]
    each = np.concatenate(cases)
    return Poses(turn, shift, logsumexp(each, axis=0) - np.log(len(each)), np.where(weight > 0.5, partner, -1))


def _prior(
    reference: Pattern, scan: Pattern, turn: np.ndarray, shift: np.ndarray, claimed: Motion | None
) -> np.ndarray:
    """How likely each pose was before any stem was looked at, per m² and radian."""
    anywhere = np.full(len(turn), 1 / (2 * np.pi**2 * (reference.radius_m + scan.radius_m + 1) ** 2))
    if claimed is None:
        return anywhere
    middle = reference.at.mean()
    off_m = np.hypot(*(claimed.apply(as_xy(turn * middle + shift)) - (middle.real, middle.imag)).T)
    off_deg = (np.angle(turn, deg=True) - claimed.turn_deg + 180) % 360 - 180
    near = np.exp(-0.5 * ((off_m / PLACED_M) ** 2 + (off_deg / PLACED_DEG) ** 2))
    near /= (2 * np.pi) ** 1.5 * PLACED_M**2 * np.radians(PLACED_DEG)
    return (1 - PLACED_SHARE) * anywhere + PLACED_SHARE * near


def _partners(tree: cKDTree, places: np.ndarray, alike: np.ndarray, error_m: np.ndarray) -> tuple[np.ndarray, ...]:
    """Each place's likeliest stem, and the odds that it is the partner. A stem goes to its likeliest claimant."""
    distance, near = tree.query(as_xy(places), min(NEIGHBOURS, tree.n))
    odds = 2 * alike[np.arange(places.shape[1])[:, None], near] * _close(distance**2, error_m[..., None])
    partner, odds = np.take_along_axis(near, odds.argmax(axis=2)[..., None], 2)[..., 0], odds.max(axis=2)
    claims = (partner + tree.n * np.arange(len(places))[:, None]).ravel()
    order = np.lexsort((-odds.ravel(), claims))
    odds.flat[order[1:][np.diff(claims[order]) == 0]] = 0
    return partner, odds


def _close(squares: np.ndarray, error_m: np.ndarray | float) -> np.ndarray:
    """The density of a residual, per m². One stem in ten leans, or was taped to its bark, and is twice as far off."""
    usual, wide = (np.exp(-0.5 * squares / spread**2) / (2 * np.pi * spread**2) for spread in (error_m, 2 * error_m))
    return 0.9 * usual + 0.1 * wide
