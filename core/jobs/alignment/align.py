"""Alignment on its own: the record of it, and a copy of the scan that lies on its plot."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path

import laspy
import numpy as np
from pyproj import CRS

from ...field.alignment.record import entry_of, layers_of
from ...field.alignment.stem_map import StemMap, read_stem_map
from ...io.scans.source import GROUND_CLASS
from ...io.stage_clouds.file import CLOUD_ENDINGS
from ...io.tables import Source
from ...io.write import FilePath, check_geopackage, check_writable, replacing, write_geopackage
from ...io.write.files import check_ending
from ...model.layers.alignment import ALIGNMENT_SPECS
from ...model.progress import Progress, ProgressCallback
from ...model.scan import Scan
from ...model.settings import Settings
from ..workflow import chain
from ..workflow.chain import Plots, Scans
from ..workflow.clock import Clock
from ..workflow.georeference import output_crs, placed
from ..workflow.outputs import Result
from ..workflow.runs import runs_layer
from .placing import read_aligned

UNCLASSIFIED = 1


def align_scan(
    scans: Scans,
    align_to: Source | StemMap,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    aligned: FilePath | None = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Find the turn and shift that lay the scans on a field stem map, and record them in the GeoPackage `output`.

    `aligned` names a LAZ for the moved points of the plot and its buffer. The scans themselves are never changed.
    """
    paths, settings = chain.scan_paths(scans), settings or Settings()
    stem_map = align_to if isinstance(align_to, StemMap) else read_stem_map(align_to)
    inputs, listed = chain.files_among(*paths, plots, stem_map.path), chain.given_plots(plots)
    check_geopackage(output, ["runs", *(spec.name for spec in ALIGNMENT_SPECS)], inputs)
    check_writable([aligned], inputs)
    check_ending(aligned, CLOUD_ENDINGS)
    clock = Clock(progress, "read", "write")
    with ExitStack() as stack:
        scan, alignment = read_aligned(paths, listed, stem_map, settings, clock, stack)
        frame, crs = scan.frame, output_crs(listed, scan.frame.crs)
        local = layers_of(alignment, scan.plots, frame.origin_m)
        layers = {name: placed(layer, frame, crs) for name, layer in local.items()}
        layers["runs"] = runs_layer(
            "alignscan",
            [plot.plot_id for plot in scan.plots],
            inputs=[Path(path).absolute() for path in inputs],
            settings=settings,
            layers=(),
            warnings=scan.warnings,
            seconds=clock.seconds,
            alignment=entry_of(alignment, frame.origin_m),
        )
        with clock.step("write") as writing:
            if aligned is not None:
                _write_points(stack.enter_context(replacing(aligned)), scan, settings, writing)
            kept = write_geopackage(output, layers, inputs)
    return Result(Path(output), layers, [*scan.warnings, *kept], clock.finish())


def _write_points(path: Path, scan: Scan, settings: Settings, progress: Progress) -> None:
    """To the millimetre, with z in the unit of x and y, and with what the setting `ground` reads."""
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales = np.full(3, 0.001 / scan.frame.xy_unit_m)
    header.offsets = np.array(scan.frame.origin_m) / scan.frame.xy_unit_m
    if scan.frame.crs:
        header.add_crs(CRS(scan.frame.crs))
    if settings.ground == "heights":
        header.add_extra_dim(laspy.ExtraBytesParams("HeightAboveGround", np.float32))
    done = 0
    with laspy.open(path, "w", header=header) as writer:
        for chunk in scan.chunks:
            points = laspy.ScaleAwarePointRecord.zeros(len(chunk.xyz_mm), header=header)
            points.X, points.Y, points.Z = chunk.xyz_mm.T
            points.return_number[:] = points.number_of_returns[:] = 1
            if chunk.is_ground is not None:
                points.classification = np.where(chunk.is_ground, GROUND_CLASS, UNCLASSIFIED)
            if chunk.height_m is not None:
                points["HeightAboveGround"] = chunk.height_m / scan.frame.xy_unit_m
            writer.write_points(points)
            done += len(chunk.xyz_mm)
            progress(done / scan.point_count)
