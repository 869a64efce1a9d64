"""regenscan export"""

from __future__ import annotations

import argparse

from .. import core
from ..core.model.layers.regeneration import CLASSES
from ..core.model.progress import ProgressCallback
from .commands import Outcome


def export_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("result", metavar="R.gpkg", help="A map or an inventory.")
    command.add_argument("folder", metavar="FOLDER", help="Where the trees' files and their index go.")
    command.add_argument("--plot-id", metavar="TEXT", help="Only the trees of this plot.")
    command.add_argument("--trees", nargs="+", type=int, default=(), metavar="ID", help="Only these trees.")
    command.add_argument("--classes", nargs="+", choices=CLASSES, default=(), help="Only trees of these classes.")
    command.add_argument("--scans", nargs="+", default=(), metavar="SCAN", help="The scans or their folder, if moved.")


def export(arguments: argparse.Namespace, progress: ProgressCallback) -> Outcome:
    choice = {"plot_id": arguments.plot_id, "tree_ids": arguments.trees, "classes": arguments.classes}
    result = core.export_trees(arguments.result, arguments.folder, scans=arguments.scans, progress=progress, **choice)
    return Outcome(f"Trees: {len(result.files)}.\nWrote {result.index}", result.warnings)
