"""Whole runs, from scans to one GeoPackage."""

from __future__ import annotations

from pathlib import Path

from ...field.alignment.record import run_entry
from ...field.alignment.stem_map import AlignTo, given_stem_map
from ...io.write import FilePath
from ...model.progress import ProgressCallback
from ...model.settings import Settings
from ...model.threads import alongside
from . import chain
from .chain import Plots, Scans
from .clock import Clock
from .outputs import Result, check_output, result_layers, write_outputs
from .runs import runs_layer
from .store import packed_points


def map_regeneration(
    scans: Scans,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    cloud: FilePath | None = None,
    report: FilePath | None = None,
    juvenile: bool = False,
    align_to: AlignTo = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Map footprints, stems, crowns and cover into the GeoPackage `output`.

    `plots` is a file or a sequence of Plot; without it, the plot is the scans' extent. `cloud` and `report` name
    further outputs: the labelled LAZ and an HTML page. `juvenile` also counts the stems in dense patches.
    `align_to` is a field stem map, on which the scan is first laid.
    """
    paths, settings = chain.scan_paths(scans), settings or Settings()
    stem_map = given_stem_map(align_to)
    inputs = chain.files_among(*paths, plots, stem_map and stem_map.path)
    check_output(
        output, inputs, juvenile=juvenile, aligned=bool(stem_map), cloud=cloud, report=report, settings=settings
    )
    clock = Clock(progress, *chain.COVER_STEPS, *(["juvenile"] if juvenile else []), "write")
    stage = chain.prepared(paths, chain.given_plots(plots), settings, clock, stem_map)
    stage = chain.segmented(stage, clock)
    with alongside(packed_points, stage) as packed:
        layers, warnings = chain.mapped(stage, clock, juvenile)
        layers["runs"] = runs_layer(
            "mapregeneration",
            [plot.plot_id for plot in stage.plots],
            inputs=[Path(path).absolute() for path in inputs],
            settings=settings,
            layers=list(layers),
            warnings=warnings,
            seconds=clock.seconds,
            alignment=run_entry(stage),
        )
        with clock.step("write") as writing:
            notes, unwritten = write_outputs(output, layers, stage, inputs, writing, cloud, report, packed)
    return Result(Path(output), layers, [*warnings, *notes], clock.finish(), unwritten)


def map_juvenile_stems(
    scans: Scans,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    align_to: AlignTo = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Map dense patches of regeneration, and the thin stems in them, into the GeoPackage `output`."""
    paths, settings = chain.scan_paths(scans), settings or Settings()
    stem_map = given_stem_map(align_to)
    inputs = chain.files_among(*paths, plots, stem_map and stem_map.path)
    check_output(output, inputs, cover=False, juvenile=True, aligned=bool(stem_map))
    clock = Clock(progress, *chain.PREPARE_STEPS, *chain.SEGMENT_STEPS * settings.sort_forms, "juvenile", "write")
    stage = chain.prepared(paths, chain.given_plots(plots), settings, clock, stem_map)
    if settings.sort_forms:
        stage = chain.segmented(stage, clock)
    layers, own_warnings = chain.juvenile_layers(stage, clock, {})
    warnings = [*stage.warnings, *own_warnings]
    layers["runs"] = runs_layer(
        "mapjuvenilestems",
        [plot.plot_id for plot in stage.plots],
        inputs=[Path(path).absolute() for path in inputs],
        settings=settings,
        layers=result_layers(cover=False, juvenile=True),
        warnings=warnings,
        seconds=clock.seconds,
        alignment=run_entry(stage),
    )
    with clock.step("write") as writing:
        notes, _ = write_outputs(output, layers, stage, inputs, writing)
    return Result(Path(output), layers, [*warnings, *notes], clock.finish())
