"""Whether scans that come as several files, or as several scans in one file, lie on one another."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.errors import InputError
from ...model.progress import SILENT, Progress
from ...model.scan import Chunk, Scan
from ...model.settings import Settings
from ...model.translation import tr
from ..terrain import find_ground
from .likeness import HIGHEST_M, LOWEST_M, WIDEST_M, Window, likeness, sharpest

SAMPLE_POINTS = 6_000_000  # of all scans together
FEWEST_POINTS = 1000
CELL_M = 0.25
COMMON_M2 = 5.0  # scans that share less are tiles, or too far apart to be compared
ON_GROUND_M = 0.05
# Good registration is within 2 cm. At these offsets, a DBH or a seedling's height is clearly wrong.
SIDEWAYS_M, UPWARDS_M = 0.06, 0.1
# How sharply two scans match: a few stems that meet by chance stay under SURE, and have rivals at other shifts.
SHARP, SURE = 0.015, 0.15
# Seen from opposite sides, the two halves of a stem match a little if they are pushed into each other.
FLANK_M, FLANK_SHARP = 0.25, 0.3
# Where plants hide the ground from one scan, it seems too high. But in some places, two matching scans agree.
AGREEING_SHARE = 0.15
SLIGHT_TURNS_DEG = (0.5, -0.5, 1.0, -1.0, 1.5, -1.5, 2.0, -2.0, 3.0, -3.0)
TURN_STEP_DEG = 1.5


@dataclass(frozen=True, eq=False)
class _View:
    """What one or more scans show, from the middle of all."""

    names: tuple[str, ...]
    soil: np.ndarray  # (n, 3) points on the ground, m
    plants: np.ndarray  # (n, 3): x, y and the height over the scan's own ground


def registration_warnings(scan: Scan, settings: Settings, progress: Progress) -> list[str]:
    """One for each scan that does not lie on the larger ones."""
    if len(scan.sources) < 2:
        return []
    views = sorted(_views(scan, settings, progress.part(0, 0.6)), key=lambda view: (-len(view.soil), view.names))
    warnings = []
    for view in progress.part(0.6, 1).over(views[1:]):
        known = views[0]
        if misfit := _misfit(known, view):
            note = tr(
                "{scan} and {others} are not registered to each other: they are {misfit}. Stems appear twice, and "
                "counts, heights and cover will be wrong. Register the scans again, or map them one by one."
            )
            others = ", ".join([*known.names[:3], "…"] if len(known.names) > 3 else known.names)
            warnings.append(note.format(scan=view.names[0], others=others, misfit=misfit))
        else:
            joined = (np.vstack([known.soil, view.soil]), np.vstack([known.plants, view.plants]))
            views[0] = _View(known.names + view.names, *joined)
    return warnings


def _views(scan: Scan, settings: Settings, progress: Progress) -> list[_View]:
    stride = scan.point_count // SAMPLE_POINTS + 1
    samples: list[list[np.ndarray]] = [[] for _ in scan.sources]
    for chunk in scan.chunks:
        samples[chunk.source].append(chunk.xyz_mm[::stride].T.copy())
        progress(0)
    middle = np.median(np.hstack([part[:2, ::100] for own in samples for part in own]), axis=1).astype(np.int32)
    auto = Settings(ground="normalised" if settings.ground == "normalised" else "auto")
    views = []
    for name, own in zip(progress.over(scan.sources), samples):
        mm = np.hstack([np.zeros((3, 0), np.int32), *own]) - np.append(middle, np.int32(0))[:, None]
        mm = mm[:, (np.abs(mm[:2]) < 500 * WIDEST_M).all(axis=0)]
        if mm.shape[1] < FEWEST_POINTS:
            continue
        low, high = (tuple(end.tolist()) for end in (mm.min(axis=1), mm.max(axis=1)))
        try:
            alone = replace(scan, chunks=[Chunk(mm.T)], point_count=mm.shape[1], low_mm=low, high_mm=high)
            ground = find_ground(alone, auto, SILENT)
        except InputError:  # a file of crowns alone has nothing to compare
            continue
        points = mm.T / np.float32(1000)
        height = points[:, 2] - ground.datum_mm / 1000 - ground.terrain.at(points)
        plants = np.column_stack([points[:, :2], height])[(height > LOWEST_M) & (height < HIGHEST_M)]
        views.append(_View((name,), points[np.abs(height) < ON_GROUND_M], plants.astype(np.float32)))
    return views


def _misfit(known: _View, view: _View) -> str:
    """How the two lie apart, in words; empty if they match or do not overlap."""
    own, theirs = (np.unique(np.floor(np.vstack([one.soil, one.plants])[:, :2]) @ [1000, 1]) for one in (known, view))
    if len(np.intersect1d(own, theirs)) < max(COMMON_M2, min(len(own), len(theirs)) / 3):
        return ""
    turn_deg, shift = _placing(known.plants, view.plants)
    rises = _rises(known.soil, _turned(view.soil, turn_deg) - [*shift, 0])
    parts = []
    if turn_deg:  # how far it is shifted then depends on where one measures
        parts.append(tr("turned by about {angle}°").format(angle=f"{abs(turn_deg):g}"))
    elif np.hypot(*shift) >= SIDEWAYS_M:
        parts.append(tr("{offset} m apart sideways").format(offset=f"{np.hypot(*shift):.2f}"))
    if len(rises) * CELL_M**2 >= COMMON_M2 and np.mean(np.abs(rises) < UPWARDS_M / 2) < AGREEING_SHARE:
        rise_m = np.median(np.abs(rises))
        parts += [tr("{offset} m apart in height").format(offset=f"{rise_m:.2f}")] * bool(rise_m > 0.9 * UPWARDS_M)
    return ", ".join(parts)


def _rises(known: np.ndarray, other: np.ndarray) -> np.ndarray:
    """How much higher the other's ground is, in each cell that both have points on."""
    side = round(2 * WIDEST_M / CELL_M)
    means = []
    for soil in (known, other):
        i, j = np.clip(np.floor(soil[:, :2] / CELL_M).astype(int) + side // 2, 0, side - 1).T
        count = np.bincount(i * side + j, minlength=side**2)
        means.append(np.bincount(i * side + j, soil[:, 2], side**2) / np.where(count, count, np.nan))
    rises = means[1] - means[0]
    return rises[np.isfinite(rises)]


def _placing(known: np.ndarray, other: np.ndarray) -> tuple[float, np.ndarray]:
    """The turn, and the shift in m that is left after it. Both are 0 unless they clearly lay one on the other."""
    if min(len(known), len(other)) < FEWEST_POINTS / 10:
        return 0.0, np.zeros(2)
    shift, sharp = _shift(known, other)
    window = Window.around(known[:, :2], 0.1)
    thickness_m = (HIGHEST_M - LOWEST_M) / 2
    slices = window.slices(known, known[:, 2], thickness_m)
    some = other[:: len(other) // 50_000 + 1]

    def fit(turn_deg: float) -> float:
        return float(likeness(slices, window.slices(_turned(some, turn_deg), some[:, 2], thickness_m)).max())

    turns = [*SLIGHT_TURNS_DEG, *(np.arange(-180, 180, TURN_STEP_DEG).tolist() if sharp < SURE else [])]
    fits = [fit(turn_deg) for turn_deg in turns]
    if max(fits) > 1.15 * fit(0):
        turn_deg = turns[int(np.argmax(fits))]
        turned_shift, turned_sharp = _shift(known, _turned(other, turn_deg))
        if turned_sharp > sharp:
            return turn_deg, turned_shift
    return 0.0, shift


def _shift(known: np.ndarray, other: np.ndarray) -> tuple[np.ndarray, float]:
    """The shift and how sharply it matches; zeros if none stands out."""
    window = Window.around(known[:, :2])
    alike = likeness(*(window.slices(plants, plants[:, 2]) for plants in (known, other)))
    shift, sharp, next_best = sharpest(alike)
    if sharp < max(SHARP, (2 if sharp > SURE else 5) * next_best):
        return np.zeros(2), 0.0
    if np.hypot(*shift) * window.pixel_m < FLANK_M and sharp < FLANK_SHARP:
        return np.zeros(2), sharp
    i, j = shift + len(alike) // 2
    peak = np.maximum(alike.take([i - 1, i, i + 1], 0, mode="wrap").take([j - 1, j, j + 1], 1, mode="wrap"), 0)
    between = np.array([peak.sum(axis=1), peak.sum(axis=0)]) @ [-1, 0, 1] / peak.sum()
    return (shift + between) * window.pixel_m, sharp


def _turned(points: np.ndarray, turn_deg: float) -> np.ndarray:
    cos, sin = np.cos(np.radians(turn_deg)), np.sin(np.radians(turn_deg))
    return points @ np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]], np.float32)
