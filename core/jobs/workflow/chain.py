"""From scans to layers, in memory: the one place where the stages follow each other."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Union

import numpy as np

from ...field.alignment.record import alignment_layers
from ...field.alignment.stem_map import StemMap
from ...io.plots import read_plots
from ...io.scans import SharedScans, read_scans
from ...io.write import FilePath
from ...model.cloud import Cloud
from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.plot import Plot
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, Stem
from ...model.translation import tr
from ...stages import diameter, juvenile, regeneration, stems, voxels
from ...stages.regeneration.dbh_guess import DbhLaw
from ...stages.seams import FOR_STEMS, labelled_in_tiles, measured_in_tiles
from ..alignment.placing import read_aligned
from .clock import Clock
from .georeference import output_crs, placed
from .mapped_as import stamp_rows
from .things import learnt_forms, reading_ahead, separated

Scans = Union[FilePath, Sequence[FilePath]]
Plots = Union[FilePath, Sequence[Plot], None]

PREPARE_STEPS = ("read", "prepare")
SEGMENT_STEPS = ("stems", "dbh", "trees")
COVER_STEPS = (*PREPARE_STEPS, *SEGMENT_STEPS, "cover")


def scan_paths(scans: Scans) -> list[Path]:
    paths = [Path(scans)] if isinstance(scans, (str, os.PathLike)) else [Path(scan) for scan in scans]
    if not paths:
        raise InputError(tr("No scan was given. Choose at least one file."))
    return paths


def files_among(*inputs: object) -> list[FilePath]:
    """Those inputs that were given as paths, and not as objects."""
    return [given for given in inputs if isinstance(given, (str, os.PathLike))]


def given_plots(plots: Plots) -> list[Plot]:
    """No plots at all stand for the scan's extent. An empty layer must not."""
    if plots is None:
        return []
    listed = read_plots(plots) if isinstance(plots, (str, os.PathLike)) else list(plots)
    if not listed:
        raise InputError(tr("The list of plots is empty. Give at least one plot, or none to map the whole scan."))
    return listed


def prepared(
    scans: Sequence[Path],
    plots: Sequence[Plot],
    settings: Settings,
    clock: Clock,
    stem_map: StemMap | None = None,
    shared: SharedScans | None = None,
) -> StageCloud:
    learnt_forms(settings)  # a bad file is refused before the work
    with ExitStack() as stack:
        if stem_map is None:
            with clock.step("read") as progress:
                scan, alignment = stack.enter_context(read_scans(scans, plots, settings, progress, shared)), None
        else:
            scan, alignment = read_aligned(scans, plots, stem_map, settings, clock, stack)
        cloud, warnings = clock.run("prepare", voxels.prepare, scan, settings)
    names = tuple(str(path.absolute()) for path in scans)
    crs = output_crs(plots, cloud.frame.crs)
    if not plots and crs is None:
        note = tr(
            "No plot was given, so the plot is the scan's whole extent of {area} m². And the scan has no CRS, so the "
            "map is in the scan's own coordinates and lines up with no other layer. Set “Scan CRS” if it has one."
        )
        warnings.append(note.format(area=round(scan.plots[0].outline.area)))
    return StageCloud(cloud, scan.plots, crs, settings, names, (*scan.warnings, *warnings), alignment=alignment)


def detected(stage: StageCloud, clock: Clock) -> StageCloud:
    def find(
        cloud: Cloud, tile: object, known: object, points: object, progress: Progress
    ) -> tuple[list[Stem], np.ndarray]:
        return stems.find_stems(cloud, stage.settings, progress)

    found, stem_id = clock.run("stems", labelled_in_tiles, find, FOR_STEMS, stage.cloud, (), None)
    return replace(stage, stem_id=stem_id, detected=tuple(found), tree_id=None, segmented=())


def measured(stage: StageCloud, found: Sequence[Stem], progress: Progress) -> list[Stem]:
    def measure(cloud: Cloud, near: Sequence[Stem], progress: Progress) -> list[Stem]:
        return diameter.measure_dbh(cloud, near, stage.settings, progress)

    return measured_in_tiles(measure, stage.cloud, found, progress)


def segmented(stage: StageCloud, clock: Clock) -> StageCloud:
    """From a prepared cloud, with no edits between."""
    with reading_ahead(stage) as read:
        stage = detected(stage, clock)
        found = clock.run("dbh", measured, stage, stage.detected)
        things, tree_id = separated(stage, found, stage.stem_id, clock, read)
    return replace(stage, tree_id=tree_id, segmented=tuple(things))


def mapped(stage: StageCloud, clock: Clock, with_juveniles: bool) -> tuple[dict[str, Layer], list[str]]:
    """All the layers of a segmented cloud, and the warnings."""
    layers, warnings = cover_layers(stage, clock)
    if with_juveniles:
        more_layers, more_warnings = juvenile_layers(stage, clock, layers)
        return {**layers, **more_layers}, warnings + more_warnings
    return layers, warnings


def cover_layers(
    stage: StageCloud, clock: Clock, scan_dbh: Mapping[int, float] | None = None, dbh_law: DbhLaw | None = None
) -> tuple[dict[str, Layer], list[str]]:
    """The layers in the plots' CRS, and all warnings so far. `scan_dbh` is what field values have replaced."""
    if stage.tree_id is None:
        raise ValueError("the cloud is not segmented")
    map_cover = partial(regeneration.map_cover, dbh_law=dbh_law)
    layers, warnings = clock.run(
        "cover", map_cover, stage.cloud, stage.segmented, stage.tree_id, stage.plots, stage.settings
    )
    for row in layers["stems"].rows:
        row["dbh_scan_cm"] = (scan_dbh or {}).get(row["tree_id"]) if row["dbh_source"] == FIELD else row["dbh_cm"]
    stamp_rows(layers["stems"].rows, stage)
    return _placed(layers, stage), [*stage.warnings, *warnings]


def juvenile_layers(stage: StageCloud, clock: Clock, cover: Mapping[str, Layer]) -> tuple[dict[str, Layer], list[str]]:
    """The juvenile layers and their own warnings. Stems per hectare are entered in the `cover` layers, if any."""
    cloud, others = stage.cloud, [thing.tree_id for thing in stage.segmented if thing.is_surely_other]
    if others:  # the rods of a hazel and the stalks of nettles would pass for stems
        kept = np.flatnonzero(~np.isin(stage.tree_id, others))
        cloud = replace(cloud, xyz=cloud.xyz.take(kept, axis=0), height=cloud.height[kept])
    layers, density, warnings = clock.run("juvenile", juvenile.map_juveniles, cloud, stage.plots, stage.settings)
    for name in cover.keys() & {"plots", "quadrants"}:
        for row in cover[name].rows:
            reached = row.get("established_pct") is not None
            row["juvenile_stems_ha"] = density.get((row["plot_id"], row.get("quadrant"))) if reached else None
    return _placed(layers, stage), list(warnings)


def _placed(layers: Mapping[str, Layer], stage: StageCloud) -> dict[str, Layer]:
    layers = {**layers, **alignment_layers(stage)}
    return {name: placed(layer, stage.cloud.frame, stage.plots_crs) for name, layer in layers.items()}
