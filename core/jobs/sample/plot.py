"""A simulated plot, with its truth."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...model.layers.regeneration import REGENERATION_TYPES, UNESTABLISHED
from ...model.progress import SILENT, Progress
from .ground import Ground
from .occlusion import seen_from
from .revisit import Visit, swayed, years_later
from .shapes import herb, log, spacing_at, stump
from .stand import Seat, draw_stand
from .trees import broadleaf, conifer

CRS, ORIGIN = "EPSG:2056", (2_700_000.0, 1_200_000.0, 900.0)
# True cover is measured as the default settings define it.
FLOOR_M, CELL_M = 0.5, 0.1
QUADRANTS = {"Q1": (1, 1), "Q2": (1, -1), "Q3": (-1, -1), "Q4": (-1, 1)}
HERBS_HA, LOGS_HA, STUMPS_HA = 3000, 25, 50
RANGE_NOISE_M, SCANNER_HEIGHT_M = 0.002, 1.5
# The share of its square of surface with which a point blocks beams from any one side
OPACITY = 0.35


@dataclass(frozen=True)
class TrueTree:
    tree_id: int
    x: float  # in the sample's CRS
    y: float
    z: float
    tree_class: str
    height_m: float
    dbh_cm: float | None
    quadrant: str | None  # None in the buffer


@dataclass(frozen=True, eq=False)
class Sample:
    points: np.ndarray  # float64 (n, 3), whole millimetres in `crs`
    tree_id: np.ndarray  # int32 (n,); 0 for ground, herbs and dead wood
    is_ground: np.ndarray  # bool (n,)
    crs: str
    centre: tuple[float, float]
    size_m: float
    trees: tuple[TrueTree, ...]
    cover_pct: dict[str, dict[str, float]]  # by quadrant and type; of whole crowns, their hidden parts included


def simulate_plot(
    seed: int = 1,
    *,
    size_m: float = 25.0,
    buffer_m: float = 3.0,
    spacing_m: float = 0.02,
    slope_deg: float = 15.0,
    visit: Visit | None = None,
    progress: Progress = SILENT,
) -> Sample:
    """An uneven-aged stand of spruce and beech on a slope, as five scanners would see it: at first, or on a `visit`."""
    rng = np.random.default_rng(seed)
    ground, extent_m = Ground(slope_deg, hummocks_m=0.15), size_m + 2 * buffer_m
    stand = dict(enumerate(draw_stand(size_m, buffer_m, rng), 1))
    parts = [_litter(ground, extent_m, spacing_m, rng)]
    anew = rng if visit is None else visit.generator(seed)
    if visit is not None:
        stand = years_later(stand, visit.years, extent_m, anew)
    seats = list(stand.values())
    for seat in progress.part(0, 0.5).over(seats):
        grow = conifer if seat.is_conifer else partial(broadleaf, leaves=not seat.is_bare)
        tree = grow(seat.height_m, seat.diameter_cm, spacing_m=spacing_m, seed=rng)
        parts.append(ground.plant(tree if visit is None else swayed(tree, anew), seat.x, seat.y))
    cover_pct = _true_cover(seats, parts[1:], ground, size_m)

    floor = ground.points(extent_m, 2.5 * spacing_m, anew)
    points = np.vstack([floor, *parts])
    tree_id = np.repeat(np.array([-1, 0, *stand], np.int32), [len(part) for part in (floor, *parts)])
    shade_m2 = OPACITY * spacing_at(points[:, 2] - ground.at(points[:, 0], points[:, 1]), spacing_m) ** 2
    progress(0.6)
    scanners = _scanners(seats, ground, size_m, None if visit is None else anew)
    seen = seen_from(scanners, points, shade_m2 * (tree_id >= 0), anew)
    seen &= np.abs(points[:, :2]).max(axis=1) < extent_m / 2
    progress(0.95)
    points = (points[seen] + anew.normal(0, RANGE_NOISE_M, (seen.sum(), 3)) + ORIGIN).round(3)
    trees = tuple(_true_tree(number, seat, ground, size_m) for number, seat in stand.items())
    return Sample(points, tree_id[seen].clip(0), tree_id[seen] < 0, CRS, ORIGIN[:2], size_m, trees, cover_pct)


def _litter(ground: Ground, extent_m: float, spacing_m: float, rng: np.random.Generator) -> np.ndarray:
    """Herbs, logs and stumps."""

    def places(per_ha: float) -> np.ndarray:
        return rng.uniform(-extent_m / 2, extent_m / 2, (int(np.ceil(per_ha * extent_m**2 / 1e4)), 2))

    parts = [ground.lay(herb(rng.uniform(0.15, 0.4), spacing_m=spacing_m, seed=rng), *xy) for xy in places(HERBS_HA)]
    for xy in places(LOGS_HA):
        length_m, diameter_cm, bearing_deg = rng.uniform((3, 18, 0), (7, 35, 180))
        parts.append(
            ground.lay(log(length_m, diameter_cm, bearing_deg=bearing_deg, spacing_m=spacing_m, seed=rng), *xy)
        )
    for xy in places(STUMPS_HA):
        parts.append(
            ground.lay(stump(rng.uniform(0.25, 0.45), rng.uniform(30, 55), spacing_m=spacing_m, seed=rng), *xy)
        )
    return np.vstack(parts)


def _scanners(seats: list[Seat], ground: Ground, size_m: float, anew: np.random.Generator | None) -> np.ndarray:
    """One near the centre and one towards each corner or, `anew`, each side; at the most open spot within reach."""
    stems = np.array([(seat.x, seat.y) for seat in seats]).reshape(-1, 2)
    steps = np.mgrid[-1.5:1.6:0.5, -1.5:1.6:0.5].reshape(2, -1).T
    spots = []
    plan = 0.36 * size_m * np.array([(0, 0), *QUADRANTS.values()])
    if anew is not None:
        plan = plan @ [[0.5, 0.5], [-0.5, 0.5]] + anew.normal(0, 0.08 * size_m, plan.shape)
    for planned in plan:
        room = np.linalg.norm((planned + steps)[:, None] - stems, axis=2).min(axis=1, initial=size_m)
        x, y = planned + steps[room.argmax()]
        spots.append((x, y, ground.at(x, y) + SCANNER_HEIGHT_M))
    return np.array(spots)


def _true_tree(tree_id: int, seat: Seat, ground: Ground, size_m: float) -> TrueTree:
    side = (1 if seat.x >= 0 else -1, 1 if seat.y >= 0 else -1)
    inside = max(abs(seat.x), abs(seat.y)) < size_m / 2
    quadrant = next(name for name, own in QUADRANTS.items() if own == side) if inside else None
    x, y, z = np.add(ORIGIN, (seat.x, seat.y, float(ground.at(seat.x, seat.y)))).round(3).tolist()
    dbh_cm = None if seat.tree_class == UNESTABLISHED else seat.diameter_cm
    return TrueTree(tree_id, x, y, z, seat.tree_class, seat.height_m, dbh_cm, quadrant)


def _true_cover(
    seats: list[Seat], crowns: list[np.ndarray], ground: Ground, size_m: float
) -> dict[str, dict[str, float]]:
    half = round(size_m / 2 / CELL_M)
    square = np.array([[-0.5, 0.5]] * 2) * size_m
    halves = {1: slice(half, None), -1: slice(half)}
    cover_pct: dict[str, dict[str, float]] = {name: {} for name in QUADRANTS}
    for kind in REGENERATION_TYPES:
        x, y, z = np.vstack([np.zeros((0, 3)), *(own for seat, own in zip(seats, crowns) if seat.tree_class == kind)]).T
        above = z - ground.at(x, y) >= FLOOR_M
        covered = np.histogram2d(x[above], y[above], 2 * half, square)[0] > 0
        for name, (east, north) in QUADRANTS.items():
            cover_pct[name][kind] = 100 * float(covered[halves[east], halves[north]].mean())
    return cover_pct
