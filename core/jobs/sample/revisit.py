"""A later visit to a simulated stand: growth, deaths, new seedlings, and the scanners set up elsewhere."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from .shapes import BREAST_HEIGHT_M
from .stand import ROOM_M, Seat

# Per year
HEIGHT_GROWTH_M = {MATURE: 0.12, ESTABLISHED: 0.13, UNESTABLISHED: 0.07}
DIAMETER_GROWTH_CM = {MATURE: 0.35, ESTABLISHED: 0.2, UNESTABLISHED: 0.08}
DEATH_SHARE = {MATURE: 0.015, ESTABLISHED: 0.03, UNESTABLISHED: 0.04}
NEW_SEEDLINGS_HA = 45
MATURE_CM = 12.0
SWAY = 0.004  # in a light wind, as a share of the height


@dataclass(frozen=True)
class Visit:
    years: float = 5.0  # 0 scans the unchanged plot again
    seed: int = 1

    def generator(self, stand_seed: int) -> np.random.Generator:
        return np.random.default_rng([stand_seed, self.seed, 2])


def years_later(seats: dict[int, Seat], years: float, extent_m: float, rng: np.random.Generator) -> dict[int, Seat]:
    """The stand by tree id. Survivors keep theirs, and the dead are gone without a trace."""
    later = {
        number: _grown(seat, years * rng.gamma(6, 1 / 6))
        for number, seat in seats.items()
        if rng.random() < (1 - DEATH_SHARE[seat.tree_class]) ** years
    }
    taken = [(seat.x, seat.y) for seat in seats.values()]
    count = rng.poisson(NEW_SEEDLINGS_HA * years * extent_m**2 / 1e4)
    for number, (x, y) in enumerate(rng.uniform(-0.47, 0.47, (count, 2)) * extent_m, max(seats, default=0) + 1):
        if all(np.hypot(x - east, y - north) > ROOM_M[UNESTABLISHED] for east, north in taken):
            seedling = Seat(round(x, 3), round(y, 3), UNESTABLISHED, rng.random() < 0.7, 0.7, 1.0)
            later[number] = _grown(seedling, years * rng.uniform(0, 2.5))
            taken.append((x, y))
    return later


def swayed(tree: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """A tree with its foot at the origin, bent a little."""
    return tree + tree[:, 2:] * [*rng.normal(0, SWAY, 2), 0]


def _grown(seat: Seat, years: float) -> Seat:
    height_m = round(seat.height_m + years * HEIGHT_GROWTH_M[seat.tree_class], 2)
    diameter_cm = round(seat.diameter_cm + years * DIAMETER_GROWTH_CM[seat.tree_class], 1)
    tall_class = MATURE if diameter_cm >= MATURE_CM else ESTABLISHED
    tree_class = tall_class if height_m > BREAST_HEIGHT_M else UNESTABLISHED
    return replace(seat, tree_class=tree_class, height_m=height_m, diameter_cm=diameter_cm)
