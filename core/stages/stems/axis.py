"""Following a stem up and down from one piece of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.cloud import Cloud
from .cylinder import Cylinder
from .section import bark_tolerance, clearness, shell

STEEPEST_LEAN = 0.8  # about 40° from upright


@dataclass(frozen=True, eq=False)
class Axis:
    """The visible course of a stem."""

    centres: np.ndarray  # (k, 3), rising
    radii_m: np.ndarray
    marks: np.ndarray  # those of the cloud's sketch that lie on the stem
    lean: np.ndarray  # by which the axis goes on below its lowest centre

    def at(self, z: np.ndarray | float) -> np.ndarray:
        """x, y at the elevations `z`."""
        xy = np.stack([np.interp(z, self.centres[:, 2], self.centres[:, k]) for k in (0, 1)], -1)
        return xy + np.minimum(np.asarray(z) - self.centres[0, 2], 0)[..., None] * self.lean

    def foot(self, cloud: Cloud) -> np.ndarray:
        """Where the axis meets the ground."""
        z = float(cloud.terrain.at(self.centres[:1])[0])
        for _ in range(2):
            z = float(cloud.terrain.at(self.at(z)[None])[0])
        return np.append(self.at(z), z)


def follow(cloud: Cloud, start: Cylinder, taken: np.ndarray) -> Axis | None:
    """The stem through `start`, until it fades, ends or runs into marks that are `taken`."""
    below, above = (_walk(cloud, start, taken, direction) for direction in (-1, 1))
    pieces = below[::-1] + above
    if not pieces:
        return None
    centres = np.array([cylinder.centre for cylinder, _ in pieces])
    radii_m = np.array([cylinder.radius_m for cylinder, _ in pieces])
    return Axis(centres, radii_m, np.concatenate([marks for _, marks in pieces]), pieces[0][0].lean)


def _walk(cloud: Cloud, start: Cylinder, taken: np.ndarray, direction: int) -> list[tuple[Cylinder, np.ndarray]]:
    sketch, tolerance_m = cloud.sketch, bark_tolerance(cloud)
    step_m = float(np.clip(0.15 + 3 * start.radius_m + 2 * cloud.spacing_m, 0.2, 0.6))
    step_m = min(step_m, 0.3) if direction < 0 else step_m
    ground = float(cloud.terrain.at(start.centre[None])[0])
    pieces: list[tuple[Cylinder, np.ndarray]] = []
    last, z, usual_mass = start, start.centre[2] + direction * step_m / 2, 0.0
    sure, hidden_m = 0, 0.0
    # The thicker a stem, the longer it can hide and still be recognised. Below, it must go on to the ground.
    longest_gap_m = float(np.clip(25 * start.radius_m, 0.5 if direction > 0 else 1.0, 3.0))
    while z > ground + 0.1 and hidden_m <= longest_gap_m:
        expected = last.at(z)
        reach = expected.radius_m + 0.2 + step_m * float(np.abs(last.lean).max()) / 2
        marks, points = sketch.index.box(expected.centre[:2], reach, z - step_m / 2, z + step_m / 2)
        z += direction * step_m
        hidden_m += step_m
        if len(marks) < 2:
            continue
        fill = sketch.fill[marks]
        piece, miss = _centred(expected, points, fill, tolerance_m, 1.15 * start.radius_m + 0.015)
        on = np.abs(miss) < shell(piece.radius_m, tolerance_m) + 0.01
        mass = float(fill[on].sum()) / (piece.radius_m + 0.03)
        if on.sum() < 3 or mass < 0.15 * usual_mass or clearness(miss, fill, piece.radius_m, tolerance_m) < 0.35:
            continue
        if taken[marks[on]].mean() > 0.5:
            break
        usual_mass = 0.8 * usual_mass + 0.2 * mass if usual_mass else mass
        turn = (piece.centre[:2] - expected.centre[:2]) / (hidden_m + 2 * step_m) * direction
        last = Cylinder(piece.centre, np.clip(last.lean + turn, -STEEPEST_LEAN, STEEPEST_LEAN), piece.radius_m)
        pieces.append((last, marks[on & ~taken[marks]]))
        # A lone find after a gap is more likely foliage than stem; it counts once the next one bears it out.
        sure = len(pieces) if hidden_m < 1.5 * step_m else sure
        hidden_m = 0.0
    return pieces[:sure] if direction > 0 else pieces


def _centred(
    expected: Cylinder, points: np.ndarray, fill: np.ndarray, tolerance_m: float, largest_m: float
) -> tuple[Cylinder, np.ndarray]:
    """The cylinder drawn onto the marks near it, and their distances from its bark."""
    offsets = expected.offsets(points) @ np.array([1, 1j])
    shift, radius_m = 0j, expected.radius_m
    for pull_m in (0.03 + tolerance_m, 0.015 + tolerance_m, 0.005 + tolerance_m):
        outward = offsets - shift
        radial = np.abs(outward) + 1e-6
        miss = radial - radius_m
        weight = fill * np.exp(-0.5 * (miss / pull_m) ** 2)
        pull = weight * miss / (weight.sum() + 0.1)
        shift += 1.3 * (pull / radial) @ outward
        radius_m = min(max(radius_m + 0.2 * pull.sum(), 0.01), largest_m)
    centre = expected.centre + (shift.real, shift.imag, 0)
    return Cylinder(centre, expected.lean, radius_m), np.abs(offsets - shift) - radius_m
