"""The best way to lay one pattern of stems on another, and whether to believe it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...model.alignment import Motion
from .evidence import Poses, weighed
from .pattern import Pattern, likeness
from .search import likely_poses

ACCEPTED, TOO_FEW, NO_MATCH, AMBIGUOUS = "accepted", "too_few", "no_match", "ambiguous"

RISK = 1e-3  # of accepting a fit that is there by chance
FEWEST_STEMS = 4  # any triangle has its like in a forest
LOOSEST_DEG = 2.0  # the standard error of the turn. Stems in one clump may match, and yet not fix north.
MOST_STEMS = 400  # of each pattern, by size: more add time and no certainty
THINNEST_SHARE = 0.6  # of the map's thinnest DBH. Thinner stems of the scan cannot be in the map.
SAME_POSE_M = 1.0
RIVALS = 20
NO_RIVAL = -7.0  # the evidence for a pose that is plainly wrong. How much worse others are says nothing.


@dataclass(frozen=True)
class Fit:
    verdict: str
    motion: Motion = Motion()  # from the scan to the reference
    pairs: tuple[tuple[int, int], ...] = ()  # the reference's stem and the scan's
    evidence: float = -math.inf  # the logarithm of the Bayes factor
    chance: float = 1.0
    rival: Motion | None = None  # the next best
    turn_error_deg: float = math.inf
    shift_error_m: float = math.inf  # at the reference's origin


def fit_stems(reference: Pattern, scan: Pattern, claimed: Motion | None = None, tries: int = 1) -> Fit:
    """Find the pose from any start. `reference` is the older; `tries` is how many such fits the caller may make.
    `claimed` is where the scan's own coordinates put it. A fit near there needs fewer trees, as it had fewer chances.

    Two tests must pass. Another stand reaches a Bayes factor B at most once in B times (Markov's inequality), if its
    trees stand at random. In rows they do not, and many poses fit: so the best must also stand out from the rest.
    """
    thinnest_cm = THINNEST_SHARE * np.nan_to_num(reference.dbh_cm).min(initial=np.inf)
    ours, theirs = reference.by_size()[:MOST_STEMS], scan.by_size()[:MOST_STEMS]
    theirs = theirs[~(scan.dbh_cm[theirs] < thinnest_cm)]
    if min(len(ours), len(theirs)) < FEWEST_STEMS:
        return Fit(TOO_FEW)
    reference, scan = reference.take(ours), scan.take(theirs)
    alike = likeness(reference, scan)
    turn, shift = likely_poses(reference, scan, alike.mean(axis=0))
    if not len(turn):
        return Fit(NO_MATCH)
    poses = weighed(reference, scan, alike, turn, shift, claimed)
    best, *others = _distinct(poses, reference)
    evidence, rivals = float(poses.evidence[best]), poses.evidence[others]
    by_luck = min(tries * math.exp(-max(evidence, 0)), 1.0)
    chance = max(by_luck, _chance_of_lead(evidence, rivals))
    paired = np.flatnonzero(poses.partner[best] >= 0)
    partners = poses.partner[best, paired]
    errors = _errors(reference.at[paired], (scan.at[partners] - poses.shift[best]) / poses.turn[best])

    if chance <= RISK and len(paired) >= FEWEST_STEMS:
        verdict = ACCEPTED if errors[0] <= LOOSEST_DEG else TOO_FEW
    elif others and rivals[0] > -math.log(RISK):
        verdict = AMBIGUOUS
    else:
        verdict = TOO_FEW if min(len(reference), len(scan)) < 2 * FEWEST_STEMS else NO_MATCH
    motion, *rival = (Motion.of(1 / poses.turn[k], -poses.shift[k] / poses.turn[k]) for k in (best, *others[:1]))
    pairs = tuple(sorted(zip(ours[paired].tolist(), theirs[partners].tolist())))
    return Fit(verdict, motion, pairs, evidence, chance, next(iter(rival), None), *errors)


def _distinct(poses: Poses, reference: Pattern) -> list[int]:
    """The best pose and its strongest rivals, without echoes of a better one: those that lie on it, or swing about it
    with two of its pairs."""
    left = np.argsort(-poses.evidence, kind="stable")
    kept: list[int] = []
    while len(left) and len(kept) <= RIVALS + 1:
        kept.append(int(left[0]))
        paired = poses.partner[left[0]] >= 0
        places = poses.turn[left, None] * reference.at[paired if paired.any() else ~paired] + poses.shift[left, None]
        shared = (poses.partner[left][:, paired] == poses.partner[left[0], paired]).sum(axis=1)
        left = left[(np.abs(places - places[0]).max(axis=1) > SAME_POSE_M) & (shared < 2)]
    return kept


def _chance_of_lead(evidence: float, rivals: np.ndarray) -> float:
    """How often the best of many chance fits leads by so much. The tail of such scores is exponential, so the lead is
    too, on the scale that the rivals' own spacing shows. That is never less than in a random stand."""
    if not len(rivals):
        return 0.0
    rivals = np.maximum(rivals, NO_RIVAL)
    lead, count = evidence - float(rivals[0]), len(rivals) - 1
    spread = float((rivals[:-1] - rivals[-1]).sum() + rivals[0] - rivals[-1])
    return 1.0 if lead <= 0 else max(math.exp(-lead), (1 + lead / spread) ** -count if spread > 0 else 0.0)


def _errors(places: np.ndarray, partners: np.ndarray) -> tuple[float, float]:
    """The standard errors of the turn in degrees, and of the position at the origin in metres."""
    if len(places) < 2 or not (lever := float((np.abs(places - places.mean()) ** 2).sum())):
        return math.inf, math.inf
    variance = float((np.abs(places - partners) ** 2).sum()) / (2 * len(places) - 3)
    shift_m = math.sqrt(2 * variance / len(places) + variance / lever * abs(places.mean()) ** 2)
    return math.degrees(math.sqrt(variance / lever)), shift_m
