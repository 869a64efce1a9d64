"""Scans merged and clipped: each file is decoded once."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...model.errors import InputError
from ...model.frame import Frame
from ...model.plot import LocalPlot, Plot
from ...model.progress import SILENT, Progress
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.subplots import areas_read
from ...model.translation import tr
from ..plots import place_plots, placement_warnings, rectangle_plot
from . import limits
from .census import Census
from .formats import open_source
from .misses import missed, plot_density
from .points import Conversion
from .reference import Agreement, agree, refuse_distortion
from .source import Source, no_points
from .store import Piece, Store
from .windows import Windows, centre_mm

_NAMED = 3  # files or plots in a message
_SAMPLE_POINTS = 1000  # of each block


@dataclass
class _Intake:
    """What is known of the scans while they are read."""

    name: str
    declared: int  # points, by the headers
    windows: Windows | None
    store: Store
    seen: int = 0
    samples: list[np.ndarray] = field(default_factory=list)  # (n, 2) mm, from before clipping
    parts: list[Census] = field(default_factory=list)
    next_review: int = 0  # points kept
    stations: dict[tuple[Path, str], int] = field(default_factory=dict)  # those with points kept, numbered

    def take(self, source: Source, conversion: Conversion, progress: Progress) -> int:
        """Read one file; returns the number of points kept of it."""
        seen, kept = self.seen, 0
        with closing(source.blocks()) as blocks:  # type: ignore[type-var]
            for block in blocks:
                points = conversion.points(block)
                self.seen += len(points)
                limits.refuse_count(self.name, self.seen)
                self.samples.append(points.mm[:2, :: len(points) // _SAMPLE_POINTS + 1].T.copy())
                if self.windows is not None:
                    points = points.where(self.windows.hold(points.mm))
                if len(points):
                    kept += len(points)
                    self._add(
                        Piece.of(points, self.stations.setdefault((source.path, block.station), len(self.stations)))
                    )
                progress(block.share)
        if self.seen == seen:
            raise no_points(source.path)
        return kept

    def census(self) -> Census:
        self.parts = [Census.joined(self.parts)]
        return self.parts[0]

    def _add(self, piece: Piece) -> None:
        self.store.add(piece)
        self.parts.append(Census.of(piece))
        pending = sum(len(part.counts) for part in self.parts[1:])
        if len(self.store) >= self.next_review or pending > max(300_000, len(self.parts[0].counts)):
            self.next_review = 3 * len(self.store)
            self._review()

    def _review(self) -> None:
        """Refuse now what would be refused at the end."""
        census = self.census()
        if np.ptp(census.cubes[:, :2], axis=0).max() <= limits.MAX_ACROSS_M:
            return
        area_m2 = len(census.columns()[1])
        certain = census if area_m2 > limits.MAX_ACROSS_M**2 else census.beyond_doubt()
        if len(certain.counts) and (span_m := np.ptp(certain.cubes, axis=0) - 1)[:2].max() > limits.MAX_ACROSS_M:
            if self.declared / area_m2 < 100 * limits.MIN_DENSITY:  # else the rest may yet fill it in
                limits.refuse_sparse(self.name, census.density())
            limits.refuse_wide(self.name, span_m, self.windows is not None)


@contextmanager
def read_scans(
    paths: Sequence[str | os.PathLike[str]], plots: Sequence[Plot], settings: Settings, progress: Progress = SILENT
) -> Iterator[Scan]:
    """The points around `plots` or, with none, all but far strays. The chunks last until the context is left."""
    sources = [_opened(path, settings) for path in progress.part(0, 0.01).over(_distinct(paths))]
    with closing(Store()) as store:
        yield _read(sources, plots, settings, store, progress.part(0.01, 1))


def _distinct(paths: Sequence[str | os.PathLike[str]]) -> list[Path]:
    if not paths:
        raise InputError(tr("No scan was given. Choose at least one file."))
    return list({os.path.normcase(os.path.realpath(path)): Path(path) for path in paths}.values())


def _opened(path: Path, settings: Settings) -> Source:
    source = open_source(path, with_heights=settings.ground == "heights")
    if settings.ground == "heights" and not source.has_heights:
        message = tr("{path} has no heights above the ground (height, HeightAboveGround, hag). Set “Ground” to auto.")
        raise InputError(message.format(path=path))
    if settings.ground == "class2" and not source.has_classes:
        raise InputError(tr("{path} has no classes. Set “Ground” to auto.").format(path=path))
    return source


def _read(sources: list[Source], plots: Sequence[Plot], settings: Settings, store: Store, progress: Progress) -> Scan:
    name = _listed([source.path.name for source in sources])
    declared = sum(source.point_count for source in sources)
    limits.refuse_count(name, declared)
    agreement = agree({source.path: source.reference for source in sources}, plots, settings)
    placed = place_plots(plots, agreement.crs, agreement.crs_unit_m, settings) if plots else []
    warnings = [*agreement.warnings, *placement_warnings(plots, agreement.crs)]

    intake = _Intake(
        name, declared, Windows(areas_read(placed, settings), settings.buffer_m) if placed else None, store
    )
    sizes = np.cumsum([0, *(source.path.stat().st_size for source in sources)])
    unused = []
    for index, source in enumerate(sources):
        conversion = _conversion(source, agreement, agreement.z_units_m[index], placed, settings)
        if not intake.take(source, conversion, progress.part(*(0.95 * sizes[index : index + 2] / sizes[-1]).tolist())):
            unused.append(source.path.name)
    if unused:
        warnings.append(tr("{scan} has no points in or near a plot and was not used.").format(scan=_listed(unused)))

    census, sample_mm = intake.census(), np.concatenate(intake.samples)
    if placed:
        reached = _reached(name, placed, census, warnings)
        if not reached:
            raise missed(name, sample_mm / 1000, plots, placed, agreement, settings)
        if len(reached) < len(placed):
            store.keep(Windows(areas_read(reached, settings), settings.buffer_m).hold, progress.part(0.95, 0.97))
        placed, body = reached, census.without_strays_up()
    else:
        body = census.without_strays_across().without_strays_up()
        limits.refuse_sparse(name, body.density())
    if len(body.counts) < len(census.counts):
        warnings.append(_drop_strays(name, store, body, progress.part(0.97, 1)))

    low, high = store.bounds()
    limits.refuse_shape(name, low / 1000, high / 1000, bool(placed))
    limits.refuse_lattice(name, sample_mm[((sample_mm >= low[:2]) & (sample_mm <= high[:2])).all(axis=1)])
    origin = np.array([*(centre_mm(placed[0]) if placed else (low[:2] + high[:2]) // 2), 0])
    x_m, y_m, _ = (origin / 1000).tolist()
    refuse_distortion(name, agreement, x_m, y_m)
    store.count_from(origin)
    (west, south, bottom), (east, north, top) = (low - origin).tolist(), (high - origin).tolist()
    extent = (west / 1000, south / 1000, east / 1000, north / 1000)
    local = [plot.moved(-x_m, -y_m) for plot in placed] or [rectangle_plot("1", extent, settings)]
    frame = Frame(agreement.crs, (x_m, y_m, 0.0), agreement.crs_unit_m, agreement.z_units_m[0])
    progress(1)
    low_mm, high_mm, names = (west, south, bottom), (east, north, top), _source_names(list(intake.stations))
    return Scan(name, store, len(store), low_mm, high_mm, frame, (*local,), (*warnings,), names)


def _source_names(stations: Sequence[tuple[Path, str]]) -> tuple[str, ...]:
    """As short as tells them apart."""
    scans = Counter(path for path, _ in stations)
    namesakes = Counter(path.name for path in scans)
    files = {path: path.name if namesakes[path.name] == 1 else str(path) for path in scans}
    return tuple(f"{files[path]} ({station})" if scans[path] > 1 else files[path] for path, station in stations)


def _conversion(
    source: Source, agreement: Agreement, z_unit_m: float, placed: Sequence[LocalPlot], settings: Settings
) -> Conversion:
    height_unit_m = 1.0 if source.heights_in_metres else z_unit_m
    with_ground = settings.ground == "class2"
    conversion = Conversion(agreement.xy_unit_m, z_unit_m, height_unit_m, with_ground, up_axis=settings.up_axis)
    if settings.scanner_bearing_deg is None:
        return conversion
    if len(placed) > 1:
        raise InputError(tr("“Scanner bearing” places a scan on one plot, but several were given. Select one."))
    centre = centre_mm(placed[0]) if placed else (0, 0)
    return replace(conversion, bearing_deg=settings.scanner_bearing_deg, centre_mm=centre)


def _reached(name: str, placed: Sequence[LocalPlot], census: Census, warnings: list[str]) -> list[LocalPlot]:
    """The plots that hold enough points. The far fringe of a scan would make a forest look empty."""
    columns = census.columns()
    densities = [plot_density(plot, *columns) for plot in placed]
    if any(densities):
        limits.refuse_sparse(name, max(densities))
    left_out = [plot.plot_id for plot, density in zip(placed, densities) if density < limits.MIN_DENSITY]
    if left_out:
        note = tr("{count} of the plots have too few points in {scan}, or none, and were left out: {plots}.")
        warnings.append(note.format(count=len(left_out), scan=name, plots=_listed(left_out, 20)))
    return [plot for plot, density in zip(placed, densities) if density >= limits.MIN_DENSITY]


def _drop_strays(name: str, store: Store, body: Census, progress: Progress) -> str:
    before, (low, high) = len(store), body.box_mm()
    store.keep(lambda mm: ((mm >= low[:, None]) & (mm <= high[:, None])).all(axis=0), progress)
    return tr("Stray points far from the rest of {scan} were left out: {count}.").format(
        scan=name, count=before - len(store)
    )


def _listed(names: Sequence[str], most: int = _NAMED) -> str:
    return ", ".join([*names[:most], "…"] if len(names) > most else names)
