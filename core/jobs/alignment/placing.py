"""From scans that may lie anywhere to a scan that lies on its plot, with one reading of the files."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...field.alignment import ACCEPTED, Fit, Pattern, fit_stems
from ...field.alignment.pattern import as_xy
from ...field.alignment.stem_map import StemMap, by_plot
from ...field.alignment.verdicts import loose_warnings, misreading, not_aligned, refusal
from ...field.assessment.field_points import placed_stems
from ...io.plots import LocalPlot, Plot, place_plots, placement_warnings, rectangle_plot
from ...io.plots.crs import unit_m
from ...io.scans import read_scans
from ...io.scans.store import Store
from ...io.scans.windows import centre_mm
from ...model.alignment import Alignment, Link, Motion
from ...model.frame import Frame
from ...model.progress import Progress
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.subplots import areas_read
from ...model.translation import tr
from .moving import moved_scan
from .trunks import trunks
from .whereabouts import own_plots, reading, working_crs

if TYPE_CHECKING:
    from ..workflow.clock import Clock

FIRST_LOOK_M = 5.0  # beyond the field map's reach, around where the plot probably is


@dataclass(frozen=True)
class _Target:
    """Where the scan is to go. Plots and stems are in the local frame."""

    frame: Frame
    plots: list[LocalPlot]
    stem_map: StemMap
    stems: Pattern
    warnings: list[str]


def read_aligned(
    paths: Sequence[Path], plots: Sequence[Plot], stem_map: StemMap, settings: Settings, clock: Clock, stack: ExitStack
) -> tuple[Scan, Alignment]:
    """As `read_scans`, in the step "read", but the scan lies on the stem map. Its points last as long as `stack`."""
    with clock.step("read") as progress:
        with read_scans(paths, *reading(paths, plots, settings), progress.part(0, 0.4)) as scan:
            started, aligning = time.perf_counter(), progress.part(0.4, 1, tr("Aligning the scan"))
            target = _target(scan, plots, stem_map, settings)
            fit, found = aligning.part(0, 0.9).watch(partial(_fit, scan, target, settings))
            store = stack.enter_context(closing(Store()))
            areas = areas_read(target.plots, settings)
            moved = moved_scan(scan, fit.motion, areas, settings.buffer_m, store, aligning.part(0.9, 1))
        seconds = time.perf_counter() - started
    clock.seconds.update(read=round(clock.seconds["read"] - seconds, 3), align=round(seconds, 3))
    if moved is None:
        reason = tr("They match, but the plot then lies outside the scan. Check the plot's centre.")
        raise not_aligned(scan.name, stem_map.field.name, reason, advise=False)
    west, south, east, north = np.array([*moved.low_mm[:2], *moved.high_mm[:2]]) / 1000
    local = target.plots or [rectangle_plot("1", (west, south, east, north), settings)]
    reach_m = max(abs(edge) for plot in local for edge in plot.outline.bounds)
    warnings = dict.fromkeys([*scan.warnings, *target.warnings, *loose_warnings(fit, reach_m)])
    moved = replace(moved, frame=target.frame, plots=tuple(local), warnings=tuple(warnings))
    return moved, _alignment(scan, target, fit, found)


def _target(scan: Scan, plots: Sequence[Plot], stem_map: StemMap, settings: Settings) -> _Target:
    if plots:
        maps = by_plot(stem_map, plots)
        plots = own_plots(scan, plots, maps, settings)
        own = {
            (stem.point and stem.point.coords[0]) or id(stem): stem
            for p in plots
            for stem in maps[p.plot_id].field.stems
        }
        stem_map = maps[plots[0].plot_id].with_stems(list(own.values()))
        if not own:
            reason = tr("It has no stems of the plot {plot_id}. Check the plot ids, the CRS, and the order of x and y.")
            raise not_aligned(scan.name, stem_map.field.name, reason.format(plot_id=plots[0].plot_id), advise=False)
    crs = working_crs(scan, plots, stem_map)
    field = replace(stem_map.field, crs=stem_map.field.crs or next((plot.crs for plot in plots), None))
    points = [stem.point for stem in placed_stems(field, plots, crs)[0]]
    xy_m = np.array([point.coords[0][:2] for point in points if point is not None]) * unit_m(crs)
    placed = place_plots(plots, crs, unit_m(crs), settings) if plots else []
    x, y = (np.array(centre_mm(placed[0])) / 1000 if placed else xy_m.mean(axis=0).round(3)).tolist()
    frame = replace(scan.frame, crs=crs, origin_m=(x, y, scan.frame.origin_m[2]), xy_unit_m=unit_m(crs))
    stems = Pattern.of(xy_m - (x, y), [stem.dbh_cm for stem in field.stems])
    warnings = [*field.warnings, *placement_warnings(plots, crs)]
    return _Target(frame, [plot.moved(-x, -y) for plot in placed], stem_map, stems, warnings)


def _fit(scan: Scan, target: _Target, settings: Settings, progress: Progress) -> tuple[Fit, Pattern]:
    """The accepted fit and the scan's stems. A wide scan is searched whole only if its likeliest part fails."""
    field, table = target.stems, target.stem_map.field
    azimuths = np.array([stem.polar[0] for stem in table.stems if stem.polar]) if target.stem_map.is_polar else None
    centre = _claimed_centre(scan, target)
    claimed = None if centre is None else Motion(0.0, *(-centre).tolist())
    looks = list(_looks(scan, target, settings))
    for number, window in enumerate(looks):
        share = progress.part(number / len(looks), (number + 1) / len(looks))
        with closing(Store()) as store:
            part = moved_scan(scan, Motion(), [window], 0, store, share.part(0, 0.1)) if window else scan
            found = trunks(part or scan, settings, share.part(0.1, 0.9))
        fit = fit_stems(field, found, claimed, len(looks))
        if (wrong := misreading(field, azimuths, found, fit, claimed)) is not None:
            raise not_aligned(scan.name, table.name, wrong, advise=False)
        if fit.verdict == ACCEPTED:
            return fit, found
    raise not_aligned(scan.name, table.name, refusal(fit, field, found))


def _claimed_centre(scan: Scan, target: _Target) -> np.ndarray | None:
    """Where the scan's own coordinates put the plot, in its local frame; None if that is outside the scan."""
    centre = np.subtract(target.frame.origin_m[:2], scan.frame.origin_m[:2])
    return centre if (scan.low_mm[:2] <= 1000 * centre).all() and (1000 * centre <= scan.high_mm[:2]).all() else None


def _looks(scan: Scan, target: _Target, settings: Settings) -> Iterator[LocalPlot | None]:
    """A square around the plot's supposed place or else the bulk of the points, if that saves much; then all."""
    low, high = np.array([scan.low_mm[:2], scan.high_mm[:2]]) / 1000
    half_m = float(np.abs(target.stems.at).max()) + FIRST_LOOK_M
    if np.prod(high - low) > 1.5 * (2 * half_m) ** 2:
        if (centre := _claimed_centre(scan, target)) is None:
            # Medians of whole counts, which do not depend on the order of the points
            counts = [np.zeros(int(span) + 2, np.int64) for span in high - low]
            for chunk in scan.chunks:
                for axis, own in enumerate(counts):
                    own += np.bincount((chunk.xyz_mm[:, axis] - scan.low_mm[axis]) // 1000, minlength=len(own))
            centre = low + [np.searchsorted(own.cumsum(), scan.point_count / 2) + 0.5 for own in counts]
        (west, south), (east, north) = (centre - half_m).tolist(), (centre + half_m).tolist()
        yield rectangle_plot("", (west, south, east, north), replace(settings, rotation_deg=0))
    yield None


def _alignment(scan: Scan, target: _Target, fit: Fit, found: Pattern) -> Alignment:
    partners, moved = dict(fit.pairs), fit.motion.apply(as_xy(found.at)).round(3).tolist()
    links = []
    for number, (stem, (x, y)) in enumerate(zip(target.stem_map.field.stems, as_xy(target.stems.at).round(3).tolist())):
        link = Link(stem.field_id or None, x, y, stem.dbh_cm)
        if (k := partners.get(number)) is not None:
            link = replace(link, scan_x=moved[k][0], scan_y=moved[k][1], scan_dbh_cm=float(found.dbh_cm[k]))
        links.append(link)
    x, y = (fit.motion.inverse().apply([0, 0]) + scan.frame.origin_m[:2]).round(4).tolist()
    errors = (fit.turn_error_deg, fit.shift_error_m)
    return Alignment(target.stem_map.field.name, fit.motion.turn_deg, (x, y), fit.chance, *errors, tuple(links))
