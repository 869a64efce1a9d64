"""The stages one at a time, with a cloud file and a stems layer between them.

Without `settings`, a stage takes those stored in its cloud. Chained without edits, the stages give exactly what
`map_regeneration` gives.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from shapely.geometry import box

from ...field.alignment.record import run_entry
from ...field.alignment.stem_map import AlignTo, given_stem_map
from ...io.plots import place_plots, placement_warnings
from ...io.stage_clouds.file import CLOUD_ENDINGS, read_stage_cloud, write_stage_cloud
from ...io.write import FilePath, check_writable, replacing
from ...io.write.files import check_ending
from ...io.write.terrain import TERRAIN_ENDINGS, write_terrain
from ...model.errors import InputError
from ...model.forms import TREE
from ...model.plot import Plot
from ...model.progress import ProgressCallback
from ...model.settings import (
    CloudSettings,
    FormSettings,
    PlotSettings,
    ScanSettings,
    SegmentationSettings,
    Settings,
    StemSettings,
)
from ...model.stage_cloud import StageCloud
from ...model.threads import alongside
from ...model.translation import tr
from ...stages import regeneration
from . import chain
from .carried import with_own_columns
from .chain import Plots, Scans
from .clock import Clock
from .edits import all_things, follow
from .georeference import output_crs, placed
from .outputs import Result, check_output, write_outputs
from .runs import runs_layer
from .separating import completed, separated_again
from .stage_settings import reconciled
from .stems_layer import Stems, opened, stems_layer
from .store import packed_points

_PREPARED = (PlotSettings, ScanSettings, CloudSettings)
_DETECTED = (*_PREPARED, StemSettings)
_SEGMENTED = (*_DETECTED, SegmentationSettings, FormSettings)


def prepare_cloud(
    scans: Scans,
    output_cloud: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    terrain: FilePath | None = None,
    align_to: AlignTo = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Merge, clip, thin and denoise the scans, and add `height`. `terrain` names a GeoTIFF of the ground."""
    paths, stem_map = chain.scan_paths(scans), given_stem_map(align_to)
    check_writable([output_cloud, terrain], chain.files_among(*paths, plots, stem_map and stem_map.path))
    check_ending(output_cloud, CLOUD_ENDINGS)
    check_ending(terrain, TERRAIN_ENDINGS)
    clock = Clock(progress, *chain.PREPARE_STEPS, "write")
    stage = chain.prepared(paths, chain.given_plots(plots), settings or Settings(), clock, stem_map)
    with clock.step("write") as writing, ExitStack() as stack:
        write_stage_cloud(stack.enter_context(replacing(output_cloud)), stage, writing)
        if terrain is not None:
            frame = replace(stage.cloud.frame, crs=stage.scan_crs)
            write_terrain(stack.enter_context(replacing(terrain)), stage.cloud.terrain, frame)
    return Result(Path(output_cloud), {}, list(stage.warnings), clock.finish())


def detect_stems(
    cloud: FilePath,
    output_cloud: FilePath,
    settings: Settings | None = None,
    *,
    progress: ProgressCallback | None = None,
) -> Result:
    """Add `stem_id` to a prepared cloud. The layer `stems` holds the buffer's stems too."""
    check_writable([output_cloud], [cloud])
    check_ending(output_cloud, CLOUD_ENDINGS)
    clock = Clock(progress, "load", "stems", "write")
    stage, warnings = _load(cloud, settings, _PREPARED, clock)
    stage = chain.detected(stage, clock)
    with clock.step("write") as writing, replacing(output_cloud) as draft:
        write_stage_cloud(draft, stage, writing)
    return Result(Path(output_cloud), {"stems": stems_layer(stage.detected, stage, {})}, warnings, clock.finish())


def estimate_dbh(
    cloud: FilePath, stems: Stems, settings: Settings | None = None, *, progress: ProgressCallback | None = None
) -> Result:
    """Return the layer `stems` with diameters. Field values stay."""
    layer = opened(stems)
    clock = Clock(progress, "load", "dbh")
    stage, warnings = _load(cloud, settings, _DETECTED, clock)
    edits = follow(layer, stage)
    measured = clock.run("dbh", chain.measured, stage, edits.stems)
    layers = {"stems": with_own_columns(stems_layer(measured, stage, edits.scan_dbh), layer, stage)}
    return Result(None, layers, warnings + edits.warnings, clock.finish())


def segment_trees(
    cloud: FilePath,
    stems: Stems,
    output_cloud: FilePath,
    settings: Settings | None = None,
    *,
    progress: ProgressCallback | None = None,
) -> Result:
    """Add `tree_id` to the cloud, a tree for each stem. Returns `crowns`, and `stems` with ids for the added ones."""
    check_writable([output_cloud], chain.files_among(cloud, stems))
    check_ending(output_cloud, CLOUD_ENDINGS)
    layer = opened(stems)
    clock = Clock(progress, "load", "dbh", "trees", "cover", "write")
    stage, warnings = _load(cloud, settings, _DETECTED, clock)
    edits = follow(layer, stage)
    stage = replace(stage, warnings=tuple(dict.fromkeys([*stage.warnings, *edits.warnings])))
    found, tree_id = separated_again(stage, edits, clock)
    stage = replace(stage, tree_id=tree_id, segmented=tuple(found))
    given = {stem.tree_id for stem in edits.stems}
    listed = [stem for stem in found if stem.form == TREE or stem.tree_id in given]
    with clock.step("cover") as outlining:
        trees = regeneration.class_trees(stage.cloud, found, tree_id, stage.settings)
        crowns = regeneration.crown_layer(stage.cloud, trees, stage.plots, outlining)
        layers = {
            "stems": with_own_columns(stems_layer(listed, stage, edits.scan_dbh), layer, stage),
            "crowns": placed(crowns, stage.cloud.frame, stage.scan_crs),
        }
    with clock.step("write") as writing, replacing(output_cloud) as draft:
        write_stage_cloud(draft, stage, writing)
    return Result(Path(output_cloud), layers, warnings + edits.warnings, clock.finish())


def estimate_cover(
    cloud: FilePath,
    stems: Stems,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    progress: ProgressCallback | None = None,
) -> Result:
    """Class the trees of a segmented cloud, and write the GeoPackage. `plots` default to those of the cloud."""
    inputs = chain.files_among(cloud, stems, plots)
    check_output(output, inputs)
    layer, new_plots = opened(stems), chain.given_plots(plots)
    clock = Clock(progress, "load", "dbh", "cover", "write")
    spent = [group for group in _SEGMENTED if group is not PlotSettings or not new_plots]
    stage, notes = _load(cloud, settings, spent, clock)
    if stage.tree_id is None:
        raise InputError(
            tr("{path} has no trees yet. Run “4. Segment trees” (segmenttrees) first, and use its output.").format(
                path=cloud
            )
        )
    edits = follow(layer, stage)
    things = all_things(edits, stage)
    if things is None:
        message = tr(
            "Stems were added, moved or deleted since the trees in {path} were separated. "
            "Run “4. Segment trees” (segmenttrees) again with these stems, and use its output."
        )
        raise InputError(message.format(path=cloud))
    stage = replace(stage, segmented=tuple(clock.run("dbh", completed, things, edits.unmeasured, stage)))
    if new_plots:
        stage = _with_plots(stage, new_plots, cloud)
    layers, warnings = chain.cover_layers(stage, clock, edits.scan_dbh)
    layers["stems"] = with_own_columns(layers["stems"], layer, stage)
    warnings = list(dict.fromkeys([*warnings, *notes, *edits.warnings]))
    layers["runs"] = runs_layer(
        "estimatecover",
        [plot.plot_id for plot in stage.plots],
        inputs=[*stage.scans, *(Path(path).absolute() for path in inputs)],
        settings=stage.settings,
        layers=list(layers),
        warnings=warnings,
        seconds=clock.seconds,
        alignment=run_entry(stage),
    )
    with clock.step("write") as writing, alongside(packed_points, stage) as packed:
        notes, _ = write_outputs(output, layers, stage, inputs, writing, packed=packed)
    return Result(Path(output), layers, [*warnings, *notes], clock.finish())


def _load(
    cloud: FilePath, settings: Settings | None, spent: Sequence[type], clock: Clock
) -> tuple[StageCloud, list[str]]:
    with clock.step("load") as progress:
        stage = read_stage_cloud(cloud, progress)
    settings, warnings = reconciled(cloud, stage.settings, settings, spent)
    return replace(stage, settings=settings), warnings


def _with_plots(stage: StageCloud, plots: Sequence[Plot], path: FilePath) -> StageCloud:
    frame, extent = replace(stage.cloud.frame, crs=stage.scan_crs), box(*stage.bounds)
    local = place_plots(plots, frame.crs, frame.xy_unit_m, stage.settings)
    moved = (plot.moved(-frame.origin_m[0], -frame.origin_m[1]) for plot in local)
    reached = tuple(plot for plot in moved if plot.outline.intersects(extent))
    if not reached:
        message = tr(
            "None of the plots lies in {path}. Check their CRS, "
            "or run “1. Prepare cloud” (preparecloud) with these plots."
        )
        raise InputError(message.format(path=path))
    warnings = (*stage.warnings, *placement_warnings(plots, frame.crs))
    if len(reached) < len(plots):
        note = tr("Plots left out, as they lie outside the cloud: {count}.")
        warnings += (note.format(count=len(plots) - len(reached)),)
    cloud = replace(stage.cloud, frame=frame)
    return replace(stage, cloud=cloud, plots=reached, plots_crs=output_crs(plots, frame.crs), warnings=warnings)
