"""What each command does. `core` loads its parts on first use, which keeps `--help` quick."""

from __future__ import annotations

import glob
import json
import os
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from .. import core
from ..core.model.errors import InputError
from ..core.model.progress import Progress, ProgressCallback
from ..core.model.settings import Settings
from .alignment import alignment_text, stem_map
from .flags import given_values
from .summaries import counts_text, cover_text, inventory_text, patches_text

JUVENILE_SIZE_M = 5.0
PARTLY_DONE = 1


@dataclass(frozen=True)
class Outcome:
    text: str
    warnings: Sequence[str] = ()
    status: int = 0


def run(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    settings = Settings(arguments.preset, **given_values(arguments))
    extras = {"cloud": arguments.cloud, "report": arguments.report, "juvenile": arguments.juvenile}
    plots = _plots(arguments, **extras)
    extras["align_to"] = stem_map(arguments)
    result = core.map_regeneration(_scans(arguments), arguments.out, plots, settings, progress=progress, **extras)
    written = _written(arguments.out, arguments.cloud, arguments.report, but=result.unwritten)
    status = PARTLY_DONE if result.unwritten else 0
    text = f"{alignment_text(result.layers)}{cover_text(result.layers)}{counts_text(result.layers)}\n\n{written}"
    return Outcome(text, _idle_flags(arguments) + result.warnings, status)


def juvenile(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    settings = Settings(arguments.preset, **{"size_m": JUVENILE_SIZE_M, **given_values(arguments)})
    plots = _plots(arguments, cover=False, juvenile=True)
    result = core.map_juvenile_stems(
        _scans(arguments), arguments.out, plots, settings, align_to=stem_map(arguments), progress=progress
    )
    text = f"{alignment_text(result.layers)}{patches_text(result.layers)}\n\n{_written(arguments.out)}"
    return Outcome(text, _idle_flags(arguments) + result.warnings)


def inventory(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    names = ["plots_crs", "id_field", "size_field", "rotation_field", "scan_field", "stratum_field"]
    names += ["workers", "scheduler", "report", "juvenile"]
    result = core.map_inventory(
        arguments.folder,
        arguments.plots,
        arguments.out,
        Settings(arguments.preset, **given_values(arguments)),
        align_to=stem_map(arguments),
        progress=progress,
        **{name: getattr(arguments, name) for name in names},
    )
    text = f"{inventory_text(result)}\n\n{_written(arguments.out, arguments.report, but=result.unwritten)}"
    return Outcome(text, result.warnings, PARTLY_DONE if result.failed or result.unreadable or result.unwritten else 0)


def update(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    result = core.update_map(arguments.result, plot_id=arguments.plot_id, report=arguments.report, progress=progress)
    lines = [f"{arguments.result} is up to date."]
    if result.updated:
        rows = [row for row in result.layers["quadrants"].rows if row["plot_id"] in result.updated]
        lines = [
            cover_text({"quadrants": replace(result.layers["quadrants"], rows=rows)}),
            "",
            f"Updated {result.path}",
        ]
    lines.append(_written(arguments.report, but=result.unwritten))
    return Outcome("\n".join(lines).strip(), result.warnings, PARTLY_DONE if result.unwritten else 0)


def learn(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    result = core.learn_forms(_scans(Namespace(scans=arguments.maps)), arguments.out, progress=progress)
    return Outcome(f"{result.as_text()}\n\n{_written(arguments.out)}", result.warnings)


def assess(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    scheme = given_values(arguments)
    settings = Settings(**scheme) if scheme else None  # None takes the result's own classes
    inputs = arguments.result, arguments.field_table
    assessment = core.assess_counts(*inputs) if arguments.counts else core.assess_cover(*inputs, settings)
    if arguments.json:
        return Outcome(json.dumps(assessment.as_dict(), indent=2), assessment.warnings)
    return Outcome(assessment.as_text())


def demo(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    from ..core.jobs.workflow.clock import relayed

    folder, whole = Path(arguments.folder), Progress(progress)
    files = core.write_sample(folder, progress=whole.part(0, 0.3, "Simulating a plot"))
    output, cloud, report = (folder / f"regeneration{ending}" for ending in (".gpkg", ".trees.laz", ".html"))
    mapping = relayed(whole.part(0.3, 1, "Mapping it"))
    result = core.map_regeneration(files.scan, output, files.plots, cloud=cloud, report=report, progress=mapping)
    table = cover_text(result.layers, files.sample.cover_pct)
    written = _written(output, cloud, report, but=result.unwritten)
    return Outcome(f"A simulated plot, {files.scan}:\n\n{table}\n\n{written}", result.warnings)


def _scans(arguments: Namespace) -> list[str]:
    """Windows shells leave `*.laz` to the program."""
    scans = []
    for name in arguments.scans:
        scans += [name] if os.path.exists(name) else sorted(glob.glob(name)) or [name]
    return scans


def _plots(arguments: Namespace, **outputs: Any) -> Any:
    from shapely.geometry import Point

    from ..core.jobs.workflow import check_output

    fields = {name: getattr(arguments, name) for name in ("id_field", "size_field", "rotation_field")}
    from_file = arguments.plots_crs or any(fields.values())
    if from_file and arguments.plots is None:
        raise InputError("--plots-crs and the --…-field options describe a file of plots. Give it with --plots.")
    if arguments.centre:
        return [core.Plot(arguments.plot_id or "1", Point(arguments.centre))]
    if arguments.plot_id:
        raise InputError("--plot-id names the plot at --centre. Give that too.")
    if not from_file:
        return arguments.plots
    check_output(arguments.out, [arguments.plots], **outputs)  # the run itself will not know of this input
    return core.read_plots(arguments.plots, arguments.plots_crs, **fields)


def _idle_flags(arguments: Namespace) -> list[str]:
    shaped = any(getattr(arguments, name) is not None for name in ("size_m", "shape", "rotation_deg"))
    if arguments.centre or arguments.plots or not shaped:
        return []
    return ["Without --centre or --plots the plot is the scan's extent, whatever size, shape or rotation is given."]


def _written(*paths: str | Path | None, but: Sequence[Path] = ()) -> str:
    return "\n".join(f"Wrote {path}" for path in paths if path and Path(path) not in but)
