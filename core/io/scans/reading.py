"""Scans merged and clipped: each file is decoded once."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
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
from .decoding import decoded
from .formats import open_source
from .intake import Intake
from .misses import missed, plot_density
from .points import Conversion
from .reference import Agreement, agree, refuse_distortion
from .shared import SharedScans
from .source import Source
from .store import Store
from .windows import Windows, centre_mm

_NAMED = 3  # files or plots in a message


@contextmanager
def read_scans(
    paths: Sequence[str | os.PathLike[str]],
    plots: Sequence[Plot],
    settings: Settings,
    progress: Progress = SILENT,
    shared: SharedScans | None = None,
) -> Iterator[Scan]:
    """The points around `plots` or, with none, all but far strays. The chunks last until the context is left."""
    sources = [_opened(path, settings) for path in progress.part(0, 0.01).over(_distinct(paths))]
    with closing(Store()) as store:
        yield _read(sources, plots, settings, store, shared, progress.part(0.01, 1))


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


def _read(
    sources: list[Source],
    plots: Sequence[Plot],
    settings: Settings,
    store: Store,
    shared: SharedScans | None,
    progress: Progress,
) -> Scan:
    name = _listed([source.path.name for source in sources])
    declared = sum(source.point_count for source in sources if not (plots and source.blocks_near))
    limits.refuse_count(name, declared)
    agreement = agree({source.path: source.reference for source in sources}, plots, settings)
    placed = place_plots(plots, agreement.crs, agreement.crs_unit_m, settings) if plots else []
    warnings = [*agreement.warnings, *placement_warnings(plots, agreement.crs)]
    warnings += [note for source in sources for note in source.notes]

    def windows_of(plot: Plot) -> Windows:
        return _windows(place_plots([plot], agreement.crs, agreement.crs_unit_m, settings), settings)

    intake, windows = Intake(name, declared, bool(placed), store), _windows(placed, settings) if placed else None
    sizes = np.cumsum([0, *(source.path.stat().st_size for source in sources)], dtype=np.int64)
    unused = []
    for index, source in enumerate(sources):
        conversion = _conversion(source, agreement, agreement.z_units_m[index], placed, settings)
        part = progress.part(*(0.95 * sizes[index : index + 2] / sizes[-1]).tolist())
        if shared is None or windows is None:
            batches = decoded(source, conversion, windows)
        else:
            crs = (agreement.crs, agreement.crs_unit_m)
            batches = shared.batches(source, conversion, windows, crs, windows_of, part)
        if not intake.take(source.path, batches, part):
            unused.append(source.path.name)
    warnings += intake.warnings
    if unused:
        warnings.append(tr("{scan} has no points in or near a plot and was not used.").format(scan=_listed(unused)))

    census, sample_mm = intake.census(), np.concatenate(intake.samples)
    if placed:
        reached = _reached(name, placed, census, warnings)
        if not reached:
            raise missed(name, sample_mm / 1000, plots, placed, agreement, settings)
        if len(reached) < len(placed):
            store.keep(_windows(reached, settings).hold, progress.part(0.95, 0.97))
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
    low_mm, high_mm, names = (west, south, bottom), (east, north, top), intake.source_names()
    return Scan(name, store, len(store), low_mm, high_mm, frame, (*local,), (*warnings,), names)


def _windows(placed: Sequence[LocalPlot], settings: Settings) -> Windows:
    return Windows(areas_read(placed, settings), settings.buffer_m)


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
