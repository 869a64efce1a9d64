"""Whole runs, from scans to one GeoPackage."""

from __future__ import annotations

from pathlib import Path

from ...io.write import FilePath
from ...model.progress import ProgressCallback
from ...model.settings import Settings
from . import chain
from .chain import Plots, Scans
from .clock import Clock
from .outputs import Result, check_output, result_layers, write_outputs
from .runs import runs_layer


def map_regeneration(
    scans: Scans,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    cloud: FilePath | None = None,
    report: FilePath | None = None,
    juvenile: bool = False,
    progress: ProgressCallback | None = None,
) -> Result:
    """Map footprints, stems, crowns and cover into the GeoPackage `output`.

    `plots` is a file or a sequence of Plot; without it, the plot is the scans' extent. `cloud` and `report` name
    further outputs: the labelled LAZ and an HTML page. `juvenile` also counts the stems in dense patches.
    """
    paths, settings = chain.scan_paths(scans), settings or Settings()
    inputs = chain.files_among(*paths, plots)
    check_output(output, inputs, juvenile=juvenile, cloud=cloud, report=report, settings=settings)
    clock = Clock(progress, *chain.COVER_STEPS, *(["juvenile"] if juvenile else []), "write")
    stage = chain.prepared(paths, chain.given_plots(plots), settings, clock)
    stage, layers, warnings = chain.mapped(stage, clock, juvenile)
    layers["runs"] = runs_layer(
        "mapregeneration",
        [plot.plot_id for plot in stage.plots],
        inputs=[Path(path).absolute() for path in inputs],
        settings=settings,
        layers=list(layers),
        warnings=warnings,
        seconds=clock.seconds,
    )
    with clock.step("write") as writing:
        notes, unwritten = write_outputs(output, layers, stage, inputs, writing, cloud, report)
    return Result(Path(output), layers, [*warnings, *notes], clock.finish(), unwritten)


def map_juvenile_stems(
    scans: Scans,
    output: FilePath,
    plots: Plots = None,
    settings: Settings | None = None,
    *,
    progress: ProgressCallback | None = None,
) -> Result:
    """Map dense patches of regeneration, and the thin stems in them, into the GeoPackage `output`."""
    paths, settings = chain.scan_paths(scans), settings or Settings()
    inputs = chain.files_among(*paths, plots)
    check_output(output, inputs, cover=False, juvenile=True)
    clock = Clock(progress, *chain.PREPARE_STEPS, "juvenile", "write")
    stage = chain.prepared(paths, chain.given_plots(plots), settings, clock)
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
    )
    with clock.step("write") as writing:
        notes, _ = write_outputs(output, layers, stage, inputs, writing)
    return Result(Path(output), layers, [*warnings, *notes], clock.finish())
