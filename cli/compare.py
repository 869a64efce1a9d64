"""The command that compares two surveys."""

from __future__ import annotations

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from typing import Any

from .. import core
from ..core.model.layers.change import FATES
from ..core.model.progress import ProgressCallback
from .commands import PARTLY_DONE, Outcome
from .summaries import table

_PLOTS_SHOWN = 20


def compare_arguments(command: ArgumentParser) -> None:
    command.add_argument("older", metavar="OLD.gpkg", help="The older map or inventory.")
    command.add_argument("newer", metavar="NEW.gpkg", help="The newer one, of the same plots.")
    command.add_argument("--out", required=True, metavar="C.gpkg", help="The GeoPackage to write.")
    command.add_argument("--report", metavar="C.html", help="Also write a report.")
    help = "Lay the newer survey on the older by their common stems. Default: on."
    command.add_argument("--align", action=BooleanOptionalAction, help=help)


def compare(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    options = {"align": arguments.align is not False, "report": arguments.report, "progress": progress}
    result = core.compare_surveys(arguments.older, arguments.newer, arguments.out, **options)
    fates: list[list[Any]] = [["Plot", "Compared %", *(fate.capitalize() for fate in FATES)]]
    for plot in result.plots[:_PLOTS_SHOWN]:
        fates.append([plot["plot_id"], plot["compared_pct"], *(plot[f"{fate}_stems"] for fate in FATES)])
    means: list[list[Any]] = [["Stratum", "Figure", "Plots", "Mean", "Standard error"]]
    for row in result.summary.rows:
        means.append([row["stratum"] or "all", row["figure"], row["plots"], row["mean"], row["standard_error"]])
    notes = [f"Plots compared: {len(result.plots)}. Failed: {len(result.failed)}."]
    notes += list(result.failed.values())[:_PLOTS_SHOWN]
    notes += [f"Wrote {path}" for path in (arguments.out, None if result.unwritten else arguments.report) if path]
    text = "\n\n".join([table(fates), table(means), "\n".join(notes)])
    return Outcome(text, result.warnings, PARTLY_DONE if result.failed or result.unwritten else 0)
