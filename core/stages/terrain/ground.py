"""Where the ground of a scan is, and whether it has one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.terrain import Terrain
from ...model.translation import tr
from .cells import cell_numbers
from .fit import Fit
from .lowest import lowest_points
from .rock import over_rock
from .underground import SUNK_M, above_noise

# Shares of the scanned area in which points lie on the surface. The feet of stems alone reach a few per cent.
NO_GROUND_SHARE = 0.08
LITTLE_GROUND_SHARE = 0.3
ON_SURFACE_M = 0.1


@dataclass(frozen=True)
class Ground:
    terrain: Terrain  # with `datum_mm` taken off
    datum_mm: int  # the ground's elevation in the middle of the scan, from which local z is counted
    warnings: tuple[str, ...] = ()


def find_ground(scan: Scan, settings: Settings, progress: Progress) -> Ground:
    level = Terrain(np.zeros((2, 2), np.float32), (0.0, 0.0), 1.0, measured=False)
    if settings.ground == "normalised":
        return Ground(level, 0)
    lowest = lowest_points(scan, progress.part(0, 0.3))
    if not len(lowest):
        raise _no_ground(scan)
    fit = first = Fit.of(lowest, settings.ground != "auto", progress.part(0.3, 0.6))
    if settings.ground == "auto":
        fit = above_noise(scan, fit, progress.part(0.6, 1))
    points, base_mm = fit.points, fit.base_mm
    terrain = over_rock(fit.surface, points)

    above = points[:, 2] - terrain.at(points)
    on_surface = np.abs(above) < ON_SURFACE_M
    share = (
        0.0 if _hangs_in_crowns(points, above) else len(_cell_counts(points[on_surface])) / len(_cell_counts(points))
    )
    warnings: tuple[str, ...] = ()
    if settings.ground == "auto" and _is_normalised(points + [0, 0, base_mm / 1000], on_surface, share):
        note = tr("{scan} is already normalised, so its z values are taken as heights above the ground.")
        return Ground(level, 0, (note.format(scan=scan.name),))
    if share < NO_GROUND_SHARE:
        raise _no_ground(scan)
    if share < LITTLE_GROUND_SHARE:
        note = tr("Ground was found under only {share} % of {scan}. Check the heights of the smallest trees.")
        warnings = (note.format(share=round(100 * share), scan=scan.name),)
    elif fit.rise_m(first) > SUNK_M and not fit.is_sharp():
        note = tr(
            "{scan} has nearly as much noise under the ground as points on it, so heights may be some decimetres "
            "out. Remove the noise in the scanner's software, or use the unthinned scan."
        )
        warnings = (note.format(scan=scan.name),)
    rise_mm = round(1000 * float(terrain.at(np.median(points, axis=0)[None])[0]))
    return Ground(replace(terrain, z=terrain.z - np.float32(rise_mm / 1000)), base_mm + rise_mm, warnings)


def _cell_counts(points: np.ndarray) -> np.ndarray:
    """The number of points in each half-metre cell that has any."""
    counts = np.bincount(cell_numbers(points, 0.5))
    return counts[counts > 0]


def _hangs_in_crowns(points: np.ndarray, above: np.ndarray) -> bool:
    """The surface fits poorly, and stems go down through it all over: it is the underside of the crowns."""
    stems = np.count_nonzero(_cell_counts(points[above < -1]) >= 3)
    return np.mean(np.abs(above) < ON_SURFACE_M) < 0.5 and stems >= max(3, len(_cell_counts(points)) / 200)


def _is_normalised(lowest: np.ndarray, on_surface: np.ndarray, ground_share: float) -> bool:
    """The scan ends below in a level floor: its ground at zero, or the cut where that was taken away."""
    cut = np.percentile(lowest[:, 2], 0.2)
    if ground_share > 0.5:
        low, middle, high = np.percentile(lowest[on_surface, 2], [10, 50, 90])
        if high - low < 0.08 and abs(middle) < 0.05:
            return True
        if middle - cut > 0.03:  # no real ground is as level as a cut through dense undergrowth
            return False
    floor = lowest[lowest[:, 2] < cut + 0.08, :2]
    wide = np.sqrt(np.linalg.eigvalsh(np.cov(floor.T, bias=True))[0].clip(0)) > 0.4 * lowest[:, :2].std(0).min()
    return bool(-0.2 < cut < 1.0 and wide)


def _no_ground(scan: Scan) -> InputError:
    message = tr(
        "No ground was found in {scan}, so heights cannot be measured. Export the scan with its ground points or, "
        "if it holds heights above the ground, set “Ground” to normalised or heights. If z does not point "
        "upwards in it, set “Up axis”."
    )
    return InputError(message.format(scan=scan.name))
