"""An inventory from end to end: match, map what is not yet mapped, merge."""

from __future__ import annotations

import itertools
import json
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...field.alignment.stem_map import AlignTo, by_plot, given_stem_map
from ...io.plots.crs import crs_name, transformer
from ...io.write import FilePath, check_geopackage
from ...io.write.layers import write_in_parts
from ...io.write.stores import Store
from ...model.errors import CancelledError, InputError
from ...model.layers.definition import Layer
from ...model.progress import Progress, ProgressCallback
from ...model.raster_files import raster_folder
from ...model.settings import Settings
from ...model.translation import tr
from ..workflow import check_output
from ..workflow.chain import files_among
from ..workflow.clock import relayed
from ..workflow.georeference import output_crs
from ..workflow.outputs import result_layers, sparing_the_map
from ..workflow.rasters import RASTERS_KEY, write_rasters
from ..workflow.store import STORE_KEY
from ..workflow.things import learnt_forms
from .cluster import map_on_cluster
from .extents import match_by_extent
from .folder import list_scans
from .job import Job, inventory_runs
from .local import map_locally
from .merging import merged, stored
from .names import match_by_name
from .parts import Parts
from .plot_list import PlotSource, read_plot_list
from .summary import FIGURES, summary_layer


@dataclass(frozen=True)
class InventoryResult:
    path: Path
    summary: Layer
    mapped: int  # plots mapped by this run
    reused: int  # plots kept from an earlier one
    failed: dict[str, str]  # the reason, by plot id
    unreadable: dict[str, str]  # the reason, by scan or folder that could not be read
    warnings: list[str]  # about the whole; each plot's own are in the layer `runs`
    unwritten: tuple[Path, ...] = ()  # the report, if it failed


def map_inventory(
    folder: FilePath,
    plots: PlotSource,
    output: FilePath,
    settings: Settings | None = None,
    *,
    plots_crs: str | None = None,
    id_field: str | None = None,
    size_field: str | None = None,
    rotation_field: str | None = None,
    scan_field: str | None = None,
    stratum_field: str | None = None,
    workers: int = 1,
    scheduler: str | None = None,
    report: FilePath | None = None,
    juvenile: bool = False,
    align_to: AlignTo = None,
    progress: ProgressCallback | None = None,
) -> InventoryResult:
    """Map each plot from the scans in `folder`, and write all to the GeoPackage `output`, with a summary.

    Scans are matched by their extents, or by the names in `scan_field`. The fields need `plots` as a file or a Layer.
    `workers` plots are mapped at a time, unless `scheduler` gives the address of a Dask cluster. A plot that fails
    is recorded and the rest go on. Run again, it maps only plots that are unfinished or whose inputs have changed.
    `align_to` is the field stem map of all plots, on which each plot's scans are first laid.
    """
    settings, whole, output = settings or Settings(), Progress(progress), Path(output)
    if workers < 1:
        raise InputError(tr("The number of workers must be 1 or more."))
    learnt_forms(settings)  # a bad file would fail every plot
    stem_map = given_stem_map(align_to)
    inputs = files_among(plots, stem_map and stem_map.path)
    names = [*result_layers(juvenile=juvenile, settings=settings, aligned=bool(stem_map)), "runs", "summary"]
    check_output(output, inputs, juvenile=juvenile, report=report)
    check_geopackage(output, names, inputs)
    listed = read_plot_list(plots, plots_crs, id_field, size_field, rotation_field, scan_field, stratum_field)
    unlisted: dict[str, str] = {}
    scans, parts = list_scans(Path(folder), map(Path, inputs), unlisted), Parts(output)

    matching = whole.part(0, 0.02, tr("Matching scans to plots"))
    if listed.scan_names is None:
        matches = match_by_extent(listed.plots, scans, settings, parts, matching)
    else:
        matches = match_by_name(listed.scan_names, scans)
    matches.unreadable.update(unlisted)
    crs = output_crs(listed.plots, None)
    jobs = [Job(plot, tuple(matches.scans.get(plot.plot_id, ())), settings, juvenile, crs) for plot in listed.plots]
    if stem_map is not None:
        own = by_plot(stem_map, listed.plots)
        jobs = [replace(job, stem_map=own[job.plot.plot_id]) for job in jobs]
    failed = dict(matches.failed)

    pending = [
        job
        for job in whole.part(0.02, 0.03).over(jobs)
        if job.scans and parts.load(job.part_key, job.fingerprint()) is None
    ]
    mapping = whole.part(0.03, 0.92, tr("Mapping {count} plots").format(count=len(pending)))
    failed.update(_map(pending, parts, workers, scheduler, mapping))

    writing = whole.part(0.92, 0.98, tr("Writing the results"))
    survey = _survey([job for job in jobs if job.plot.plot_id not in failed], parts, crs, writing.part(0, 0.2))
    failed.update(survey.failed)
    failed = {job.plot.plot_id: failed[job.plot.plot_id] for job in jobs if job.plot.plot_id in failed}
    done = [job for job in jobs if job.plot.plot_id not in failed]
    if not done and output.exists():
        message = tr("No plot could be mapped, so {path} is left as it was. The first one failed thus: {reason}")
        raise InputError(message.format(path=output, reason=next(iter(failed.values()))))

    summary = _summary(jobs, survey, listed.strata, juvenile)
    failures = [job.runs(error=failed[job.plot.plot_id]) for job in jobs if job.plot.plot_id in failed]
    failures += [
        inventory_runs(None, [path], settings, juvenile, error=reason) for path, reason in matches.unreadable.items()
    ]
    last = [summary, *(Layer(runs.spec, [row for part in failures for row in part.rows]) for runs in failures[:1])]
    layers = merged(done, parts, names, survey.crs, listed.strata, writing.part(0.2, 1))
    stores = (Store.from_text(row) for job in done for row in stored(job, parts)["rows"].get(STORE_KEY, ()))
    copied = write_in_parts(output, names, itertools.chain(layers, last), inputs, stores)
    unwritten: dict[Path, str] = {}
    with sparing_the_map(raster_folder(output), unwritten):
        write_rasters(output, (row for job in done for row in stored(job, parts)["rows"].get(RASTERS_KEY, ())))
    if report is not None:
        with sparing_the_map(report, unwritten):
            from ..report import create_report

            create_report(output, report, progress=relayed(whole.part(0.98, 1, tr("Writing the report"))))
    with suppress(CancelledError):  # the outputs are in place: too late to cancel
        whole.part(1, 1, tr("Done"))

    used = {scan for job in jobs for scan in job.scans}
    idle = [scan.name for scan in scans if scan not in used and scan.path not in matches.unreadable]
    mapped = sum(job.plot.plot_id not in failed for job in pending)
    warnings = [*_warnings(matches.unreadable, idle, survey.warned), *copied, *unwritten.values()]
    return InventoryResult(
        output, summary, mapped, len(done) - mapped, failed, matches.unreadable, warnings, tuple(unwritten)
    )


def _map(jobs: Sequence[Job], parts: Parts, workers: int, scheduler: str | None, progress: Progress) -> dict[str, str]:
    """Save each plot as it is finished. Returns the failures, which the next run will try again."""
    failed = {}
    outcomes = map_on_cluster(jobs, scheduler, progress) if scheduler else map_locally(jobs, workers, progress)
    with closing(outcomes):
        for job, outcome in outcomes:
            if isinstance(outcome, str):
                failed[job.plot.plot_id] = outcome
            else:
                parts.save(job.part_key, job.fingerprint(), outcome)
    return failed


@dataclass
class _Survey:
    crs: str | None
    figures: dict[str, dict[str, Any]]
    failed: dict[str, str]
    counts: list[dict[str, Any]]
    warned: int = 0


def _survey(jobs: Sequence[Job], parts: Parts, crs: str | None, progress: Progress) -> _Survey:
    """The finished plots' figures and their common CRS, which plots that have none take from their scans."""
    survey = _Survey(crs, {}, {}, [])
    for job in progress.over(jobs):
        content = stored(job, parts)
        survey.crs = survey.crs or content["crs"]
        if transformer(content["crs"], survey.crs) is not None:
            message = tr("Its scan is in {own}, but other plots' are in {others}. Give the plots a CRS.")
            survey.failed[job.plot.plot_id] = message.format(own=crs_name(content["crs"]), others=crs_name(survey.crs))
            continue
        survey.figures[job.plot.plot_id] = {**content["rows"]["plots"][0], "geometry": None}
        survey.counts += content["rows"].get("plot_counts", ())
        survey.warned += bool(json.loads(content["rows"]["runs"][0]["warnings"]))
    return survey


def _summary(jobs: Sequence[Job], survey: _Survey, strata: Mapping[str, str | None] | None, juvenile: bool) -> Layer:
    ids, figures = (job.plot.plot_id for job in jobs), survey.figures
    rows = [{**figures.get(plot_id, {}), **({} if strata is None else {"stratum": strata[plot_id]})} for plot_id in ids]
    return summary_layer(rows, (*FIGURES, "juvenile_stems_ha") if juvenile else FIGURES, survey.counts)


def _warnings(unreadable: Mapping[str, str], idle: Sequence[str], warned: int) -> list[str]:
    note = tr("A file or folder was left out, so a plot may lack part of its points: {reason}")
    warnings = [note.format(reason=reason) for reason in unreadable.values()]
    if idle:
        note = tr("Scans that belong to no plot: {count}, such as {name}.")
        warnings.append(note.format(count=len(idle), name=idle[0]))
    if warned:
        warnings.append(tr("Plots with warnings: {count}. The layer “runs” has them.").format(count=warned))
    return warnings
