"""The simulated plot as the files that a forester would bring."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...io.write import FilePath, check_writable, replacing, write_geopackage
from ...io.write.files import cannot_write
from ...model.alignment import Motion
from ...model.layers.definition import PLOT_ID, Column, Layer, LayerSpec
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from .plot import Sample, simulate_plot
from .revisit import Visit

SAMPLE_PLOT_ID = "1"
MISPLACED = Motion(4.0, 1.6, -1.1)  # the second visit's scan, as a compass and satellites would place it


@dataclass(frozen=True)
class SampleFiles:
    scan: Path
    plots: Path
    field_cover: Path
    field_stems: Path
    sample: Sample
    later_scan: Path | None = None


def write_sample(
    folder: FilePath,
    seed: int = 1,
    *,
    size_m: float = 25.0,
    spacing_m: float = 0.02,
    second_visit: bool = False,
    progress: Progress = SILENT,
) -> SampleFiles:
    """Write the scan, the plot's centre, and the truth as two field tables. The folder is created if need be.

    `second_visit` adds a scan from five years later, a little out of place.
    """
    folder = Path(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error.strerror or str(error)) from error
    names = ("sample.laz", "sample_plots.gpkg", "sample_field_cover.csv", "sample_field_stems.csv")
    scan, plots, field_cover, field_stems = paths = [folder / name for name in names]
    later_scan, middle = (folder / "sample_later.laz", 0.4) if second_visit else (None, 0.85)
    check_writable([*paths, later_scan])
    sample = simulate_plot(seed, size_m=size_m, spacing_m=spacing_m, progress=progress.part(0, middle))
    if later_scan is not None:
        later = simulate_plot(seed, size_m=size_m, spacing_m=spacing_m, visit=Visit(), progress=progress.part(0.4, 0.8))
        xy = MISPLACED.apply(later.points[:, :2] - later.centre) + later.centre
        write_scan(later_scan, np.column_stack([xy, later.points[:, 2]]), later.crs)

    write_geopackage(plots, {"centres": _centre(sample)})
    write_scan(scan, sample.points, sample.crs)
    cover_class = Settings().cover_class
    cover = [
        (SAMPLE_PLOT_ID, quadrant, *(cover_class(cover_pct[kind]) for kind in REGENERATION_TYPES))
        for quadrant, cover_pct in sample.cover_pct.items()
    ]
    _write_table(field_cover, ("plot_id", "quadrant", *REGENERATION_TYPES), cover)
    stems = [
        (SAMPLE_PLOT_ID, tree.tree_id, tree.x, tree.y, tree.dbh_cm, tree.height_m, tree.tree_class)
        for tree in sample.trees
        if tree.quadrant
    ]
    _write_table(field_stems, ("plot_id", "tree_id", "x", "y", "dbh_cm", "height_m", "class"), stems)
    return SampleFiles(scan, plots, field_cover, field_stems, sample, later_scan)


def write_scan(path: FilePath, points: np.ndarray, crs: str | None = None) -> None:
    """(n, 3) points as LAS or LAZ, to the millimetre."""
    import laspy
    import pyproj

    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales, header.offsets = np.full(3, 0.001), np.floor(points.min(axis=0))
    if crs is not None:
        header.add_crs(pyproj.CRS(crs))
    scan = laspy.LasData(header)
    scan.x, scan.y, scan.z = points.T
    scan.return_number = scan.number_of_returns = np.ones(len(points), np.uint8)
    with replacing(path) as draft:
        scan.write(draft)


def _centre(sample: Sample) -> Layer:
    import pyproj
    from shapely.geometry import Point

    size = Column("size_m", float, "Plot size (m)", "The side of the square plot.")
    spec = LayerSpec("centres", "Point", "Plot centres", "The centre of the simulated plot.", (PLOT_ID, size))
    row = {"plot_id": SAMPLE_PLOT_ID, "size_m": sample.size_m, "geometry": Point(sample.centre)}
    return Layer(spec, [row], pyproj.CRS(sample.crs).to_wkt())


def _write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
