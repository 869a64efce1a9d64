"""Two maps or inventories of the same plots, compared into one GeoPackage."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..field.assessment.partners import same_plots
from ..field.change import MapFile, PlotChange, compare_plot
from ..io.write import FilePath, check_geopackage, check_writable
from ..io.write.files import check_ending
from ..io.write.layers import write_in_parts
from ..model.errors import CancelledError, InputError
from ..model.layers.change import CHANGE_SPECS, CHANGE_SUMMARY, COUNT_CHANGES, PLOT_CHANGES
from ..model.layers.definition import Layer
from ..model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES, UNESTABLISHED
from ..model.layers.runs import RUNS
from ..model.progress import Progress, ProgressCallback
from ..model.settings import Settings
from ..model.translation import tr
from .inventory.summary import summary_layer
from .review.opening import opened_map, reviewable_plots
from .review.table_edits import find_edits
from .workflow.clock import relayed
from .workflow.outputs import REPORT_ENDINGS, sparing_the_map
from .workflow.runs import runs_layer

_BATCH_PLOTS = 25


@dataclass(frozen=True)
class Comparison:
    path: Path
    plots: list[dict[str, Any]] = field(default_factory=list)  # the rows of `plot_changes`
    counts: list[dict[str, Any]] = field(default_factory=list)  # and those of `count_changes`
    summary: Layer = field(default_factory=lambda: Layer(CHANGE_SUMMARY))
    failed: dict[str, str] = field(default_factory=dict)  # the reason, by plot id
    warnings: list[str] = field(default_factory=list)  # each once; the layer `runs` has them by plot
    unwritten: list[Path] = field(default_factory=list)  # the report, if it failed


def compare_surveys(
    older: FilePath,
    newer: FilePath,
    output: FilePath,
    *,
    align: bool = True,
    report: FilePath | None = None,
    progress: ProgressCallback | None = None,
) -> Comparison:
    """Write to the GeoPackage `output` what changed between two maps or inventories, whose plots pair by their ids.

    Each newer plot is first laid on the older by their common stems, unless `align` is off. A plot that cannot be
    compared is recorded and the rest go on; if none can, nothing is written.
    """
    old, new, whole = MapFile(older), MapFile(newer), Progress(progress)
    inputs, names = [old.path, new.path], [*(spec.name for spec in CHANGE_SPECS), RUNS.name]
    check_geopackage(output, names, inputs)
    check_writable([report], inputs)
    check_ending(report, REPORT_ENDINGS)
    result = Comparison(Path(output))
    comparing = whole.part(0, 0.9, tr("Comparing the surveys"))
    kept = write_in_parts(output, names, _layers(old, new, align, result, comparing), inputs)
    unwritten: dict[Path, str] = {}
    if report is not None:
        with sparing_the_map(report, unwritten):
            from .report import create_report

            create_report(output, report, progress=relayed(whole.part(0.9, 1, tr("Writing the report"))))
    result.warnings[:] = dict.fromkeys([*result.warnings, *kept, *unwritten.values()])
    result.unwritten.extend(unwritten)
    with suppress(CancelledError):  # the outputs are in place: too late to cancel
        whole.part(1, 1, tr("Done"))
    return result


def _layers(old: MapFile, new: MapFile, align: bool, result: Comparison, progress: Progress) -> Iterator[Layer]:
    """The layers in parts. `result` is filled in on the way."""
    partners, notes = _partners(old, new)
    notes += [*_waiting_edits(old), *_waiting_edits(new)]
    strata = {**new.strata, **old.strata}
    paired = set(partners.values())
    plot_ids = [*old.plot_ids, *(name for name in new.plot_ids if name not in paired)]
    batch, runs = {spec.name: Layer(spec, [], old.crs) for spec in CHANGE_SPECS}, Layer(RUNS)
    for plot_id in progress.over(plot_ids):
        outcome: dict[str, Any] = {}
        try:
            found = _compared(old, new, plot_id, partners.get(plot_id), align)
        except InputError as error:
            outcome["error"] = result.failed[plot_id] = str(error)
        else:
            outcome.update(warnings=[*notes, *found.warnings], alignment=found.alignment)
            result.warnings.extend(outcome["warnings"])
            result.plots.extend(found.layers[PLOT_CHANGES.name].rows)
            result.counts.extend(found.layers[COUNT_CHANGES.name].rows)
            for name, layer in found.layers.items():
                batch[name].rows.extend(layer.rows)
        runs.rows.append(_run(plot_id, old, new, align, outcome))
        if len(batch[PLOT_CHANGES.name].rows) >= _BATCH_PLOTS:
            yield from batch.values()
            batch = {name: Layer(layer.spec, [], old.crs) for name, layer in batch.items()}
    if not result.plots:
        raise InputError(next(iter(result.failed.values())))
    result.summary.rows.extend(_summary(result, {plot_id: strata[plot_id] for plot_id in plot_ids}))
    yield from (*batch.values(), result.summary, runs)


def _partners(old: MapFile, new: MapFile) -> tuple[dict[str, str], list[str]]:
    """The newer id for each older one that has a partner, and warnings."""
    found, notes = same_plots(old.plot_ids, new.plot_ids)
    partners = {own: other for own, other in found.items() if other in new.strata}
    if partners:
        return partners, notes
    if len(old.plot_ids) == len(new.plot_ids) == 1:
        note = tr("The plot is called {old} in the older survey and {new} in the newer.")
        return {old.plot_ids[0]: new.plot_ids[0]}, [note.format(old=old.plot_ids[0], new=new.plot_ids[0])]
    message = tr("{old} and {new} have no plot id in common. Map both surveys with the same plots.")
    raise InputError(message.format(old=old.path, new=new.path))


def _waiting_edits(survey: MapFile) -> list[str]:
    if reviewable_plots(survey.path):
        with opened_map(survey.path) as (database, stores):
            if find_edits(database, stores, sorted(set(stores.values()))):
                note = tr("{path} has edits that its cover does not show yet. Run “Update map”, and compare again.")
                return [note.format(path=survey.path.name)]
    return []


def _compared(old: MapFile, new: MapFile, plot_id: str, partner: str | None, align: bool) -> PlotChange:
    if partner is None:
        lacking = new if plot_id in old.strata else old
        raise InputError(tr("{path} has no map of the plot {plot_id}.").format(path=lacking.path.name, plot_id=plot_id))
    return compare_plot(old.survey(plot_id), new.survey(partner), align)


def _run(plot_id: str, old: MapFile, new: MapFile, align: bool, outcome: dict[str, Any]) -> dict[str, Any]:
    paths, names = [old.path.absolute(), new.path.absolute()], [spec.name for spec in CHANGE_SPECS]
    (row,) = runs_layer("comparesurveys", [plot_id], inputs=paths, settings=Settings(), layers=names, **outcome).rows
    # A comparison has none of a map's settings, and no layers of its alignment.
    return {**row, "settings": json.dumps({"align": align}), "layers": json.dumps(names)}


def _summary(result: Comparison, strata: dict[str, str | None]) -> list[dict[str, Any]]:
    """Each plot's change is a difference of its two visits, so the spread between plots is that of paired samples."""
    figures = {row["plot_id"]: dict(row) for row in result.plots}
    for row in result.counts:
        if row["protocol"] is None:
            figures[row["plot_id"]][f"{row['size_class']}_change_stems_ha"] = row["change_stems_ha"]
    plots = [{**figures.get(name, {}), "plot_id": name, "stratum": stratum} for name, stratum in strata.items()]
    if not any(strata.values()):
        plots = [{name: value for name, value in plot.items() if name != "stratum"} for plot in plots]
    names = [f"{kind}_change_pct" for kind in REGENERATION_TYPES]
    names += [f"{kind}_change_stems_ha" for kind in (MATURE, ESTABLISHED, UNESTABLISHED)]
    counts = [{**row, "stems_ha": row["change_stems_ha"]} for row in result.counts if row["protocol"]]
    rows = summary_layer(plots, names, counts).rows
    return [
        {**row, "figure": f"count_{row['size_class']}_change_stems_ha"} if row["size_class"] else row for row in rows
    ]
