"""Bringing a map up to date with the edits in it."""

from __future__ import annotations

import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ...io.geopackage import layer_names, read_layer
from ...io.write import FilePath, check_writable
from ...io.write.files import check_ending
from ...model.errors import CancelledError
from ...model.layers.corrections import CORRECTIONS
from ...model.layers.definition import Layer
from ...model.layers.inventory import SUMMARY
from ...model.layers.regeneration import OTHERS, PLOTS, QUADRANTS, STEMS
from ...model.progress import Progress, ProgressCallback
from ...model.translation import tr
from ..workflow.clock import Clock, relayed
from ..workflow.outputs import REPORT_ENDINGS, Result, sparing_the_map
from .opening import opened_map, read_draft, store_number
from .saving import save
from .summary import refresh_summary
from .table_edits import apply_edits, find_edits


@dataclass(frozen=True)
class UpdateResult(Result):
    updated: tuple[str, ...] = ()  # the plots that had edits


def update_map(
    path: FilePath,
    *,
    plot_id: str | None = None,
    report: FilePath | None = None,
    progress: ProgressCallback | None = None,
) -> UpdateResult:
    """Bring a map or an inventory up to date with the edits in its layers `stems` and `others`, in place.

    Only plots with edits are touched, all of them or none, and with `plot_id` only that one. The result's layers are
    `plots` and `quadrants`, with `summary` for an inventory, and otherwise with `stems`, `others` and `corrections`.
    """
    path, whole, started = Path(path), Progress(progress), time.perf_counter()
    check_writable([report], [path])
    check_ending(report, REPORT_ENDINGS)
    warnings: list[str] = []
    with opened_map(path, writing=True) as (database, plots):
        numbers = set(plots.values()) if plot_id is None else {store_number(plots, plot_id, path)}
        edits = find_edits(database, plots, sorted(numbers))
        for done, number in enumerate(sorted(edits)):
            share = whole.part(0.8 * done / len(edits), 0.8 * (done + 1) / len(edits), tr("Updating the map"))
            applied = apply_edits(read_draft(database, number, path), edits[number])
            warnings += save(database, number, applied, Clock(relayed(share), "cover"))[1]
        if edits:
            refresh_summary(database)
    unwritten: dict[Path, str] = {}
    with suppress(CancelledError):  # the map is updated: too late to cancel
        if report is not None:
            with sparing_the_map(report, unwritten):
                from ..report import create_report

                create_report(path, report, progress=relayed(whole.part(0.8, 1, tr("Writing the report"))))
        whole.part(1, 1, tr("Done"))
    updated = tuple(plot for plot, number in plots.items() if number in edits)
    layers, warnings = _layers(path), list(dict.fromkeys([*warnings, *unwritten.values()]))
    seconds = {"update": round(time.perf_counter() - started, 3)}
    return UpdateResult(path, layers, warnings, seconds, unwritten=tuple(unwritten), updated=updated)


def _layers(path: Path) -> dict[str, Layer]:
    names = layer_names(path)
    specs = (PLOTS, QUADRANTS, *([SUMMARY] if SUMMARY.name in names else [STEMS, OTHERS, CORRECTIONS]))
    return {spec.name: read_layer(path, spec.name) for spec in specs if spec.name in names}
