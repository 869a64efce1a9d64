"""Where the trees of a simulated stand grow, and how large they are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED

MATURE_HA, GROUPS_HA, LONE_SEEDLINGS_HA = 150, 90, 160
# The least distance from a new tree of each class to any earlier one
ROOM_M = {MATURE: 4.5, ESTABLISHED: 1.1, UNESTABLISHED: 0.8}
# A plot this large has room for a leafless thicket, in which juvenile stems can be counted.
THICKET_PLOT_M, THICKET_RADIUS_M, THICKET_SPACING_M = 20, 1.6, 0.55


@dataclass(frozen=True)
class Seat:
    x: float
    y: float
    tree_class: str
    is_conifer: bool
    height_m: float
    diameter_cm: float
    is_bare: bool = False


def draw_stand(size_m: float, buffer_m: float, rng: np.random.Generator) -> list[Seat]:
    """Old trees, groups of saplings in the gaps between them, and seedlings. The plot has some of each class."""
    half_m, hectares = size_m / 2 + buffer_m, (size_m + 2 * buffer_m) ** 2 / 1e4
    seats: list[Seat] = []

    def add(tree_class: str, places: np.ndarray, is_conifer: bool, height_m: float, diameter_cm: float) -> None:
        for x, y in places[np.abs(places).max(axis=1) < half_m - 0.5].round(3).tolist():
            if all(np.hypot(x - seat.x, y - seat.y) > ROOM_M[tree_class] for seat in seats):
                seats.append(Seat(x, y, tree_class, is_conifer, round(height_m, 2), round(diameter_cm, 1)))
                return

    def anywhere(in_plot: bool) -> np.ndarray:
        return rng.uniform(-1, 1, (20, 2)) * (0.4 * size_m if in_plot else half_m)

    def seedling(places: np.ndarray) -> None:
        add(UNESTABLISHED, places, rng.random() < 0.7, rng.uniform(0.75, 1.15), 1.2)

    for number in range(max(round(MATURE_HA * hectares), 1)):
        dbh_cm = rng.uniform(24, 58)
        add(MATURE, anywhere(number == 0), number % 3 != 1, 9 + 0.32 * dbh_cm + rng.normal(), dbh_cm)
    for number in range(max(round(GROUPS_HA * hectares), 1)):
        taken = np.array([(seat.x, seat.y) for seat in seats]).reshape(-1, 2)
        gaps = anywhere(number % 3 != 2)[:6]
        gap = gaps[np.linalg.norm(gaps[:, None] - taken, axis=2).min(axis=1, initial=half_m).argmax()]
        tallest_m = rng.uniform(3, 6)
        for _ in range(rng.integers(4, 10)):
            height_m = rng.uniform(1.8, tallest_m)
            add(ESTABLISHED, rng.normal(gap, 1.3, (20, 2)), number % 3 != 1, height_m, 1.45 * height_m - 0.9)
        for _ in range(rng.integers(5, 11)):
            seedling(rng.normal(gap, 2.4, (20, 2)))
    for _ in range(max(round(LONE_SEEDLINGS_HA * hectares), 1)):
        seedling(anywhere(True))
    return _with_thicket(seats, size_m, rng) if size_m >= THICKET_PLOT_M else seats


def _with_thicket(seats: list[Seat], size_m: float, rng: np.random.Generator) -> list[Seat]:
    """The thicket takes the widest gap between the taller trees, and the place of the seedlings there."""
    tall = np.array([(seat.x, seat.y) for seat in seats if seat.tree_class != UNESTABLISHED])
    gaps = rng.uniform(-1, 1, (200, 2)) * (size_m / 2 - THICKET_RADIUS_M - 1)
    gap = gaps[np.linalg.norm(gaps[:, None] - tall, axis=2).min(axis=1).argmax()]
    seats = [
        seat
        for seat in seats
        if seat.tree_class != UNESTABLISHED or np.hypot(*(gap - (seat.x, seat.y))) > THICKET_RADIUS_M + 1
    ]
    offsets = (np.mgrid[-3:4, -3:4].reshape(2, -1).T + rng.uniform(-0.3, 0.3, (49, 2))) * THICKET_SPACING_M
    for x, y in (gap + offsets[np.hypot(*offsets.T) < THICKET_RADIUS_M]).round(3).tolist():
        height_m = round(rng.uniform(3, 4.5), 2)
        seats.append(Seat(x, y, ESTABLISHED, False, height_m, round(0.8 * height_m, 1), is_bare=True))
    return seats
