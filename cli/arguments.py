"""The commands and their arguments."""

from __future__ import annotations

import argparse
import math
import sys
from dataclasses import replace
from typing import Any, NoReturn

from ..core.model.errors import InputError
from ..core.model.settings import ProtocolSettings, Settings, StockingSettings, settings_of
from ..core.model.settings.cover import CoverClassSettings
from ..core.model.version import VERSION
from . import commands, compare, counts
from .alignment import add_alignment
from .export import export, export_arguments
from .flags import add_settings, with_values_joined


class _Parser(argparse.ArgumentParser):
    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        return super().parse_known_args(with_values_joined(sys.argv[1:] if args is None else args), namespace)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[:1].upper()}{message[1:]}. See “{self.prog} --help”.")


def parser() -> argparse.ArgumentParser:
    program = _Parser(
        prog="regenscan", description="Maps of forest regeneration from terrestrial laser scans.", allow_abbrev=False
    )
    program.add_argument("--version", action="version", version=f"RegenScan {VERSION}")
    choice = program.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, run, add_arguments, purpose in (
        ("run", commands.run, _run, "Map the regeneration of a plot."),
        ("juvenile", commands.juvenile, _juvenile, "Count the thin stems in dense patches."),
        ("inventory", commands.inventory, _inventory, "Map many plots into one GeoPackage. A stopped run resumes."),
        ("update", commands.update, _update, "Bring a map up to date with the edits in it."),
        ("compare", compare.compare, compare.compare_arguments, "Show what changed between two surveys."),
        ("assess", commands.assess, _assess, "Compare the mapped cover or counts with field records."),
        ("species", counts.species, counts.species_arguments, "Enter a crew's species in a map, and update it."),
        ("learn", commands.learn, _learn, "Learn a forest's shrubs, herbs and young trees from corrected maps."),
        ("protocol", counts.protocol, counts.protocol_arguments, "Print a protocol to copy, or check your own."),
        ("export", export, export_arguments, "Write a point cloud for each tree of a map."),
        ("demo", commands.demo, _demo, "Simulate a plot, map it, and write its report."),
    ):
        # Abbreviations would become names that no later flag may begin with.
        command = choice.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.set_defaults(command=run)
        add_arguments(command)
    return program


def _run(command: argparse.ArgumentParser) -> None:
    _scans(command)
    command.add_argument("--cloud", metavar="R.laz", help="Also write the thinned cloud, with height and tree_id.")
    _extras(command)
    add_settings(command, settings_of(Settings))


def _juvenile(command: argparse.ArgumentParser) -> None:
    _scans(command)
    idle = [entry for group in (CoverClassSettings, ProtocolSettings, StockingSettings) for entry in settings_of(group)]
    entries = (entry for entry in settings_of(Settings) if entry not in idle)
    size = commands.JUVENILE_SIZE_M
    add_settings(command, (replace(entry, default=size) if entry.name == "size_m" else entry for entry in entries))


def _inventory(command: argparse.ArgumentParser) -> None:
    command.usage = "%(prog)s FOLDER --plots FILE --out R.gpkg [options]"
    command.add_argument("folder", metavar="FOLDER", help="The scans, in this folder and those below it.")
    command.add_argument("--out", required=True, metavar="R.gpkg", help="The GeoPackage to write.")
    _plots(command, command, required=True)
    command.add_argument("--scan-field", metavar="NAME", help="The column that names each plot's scans.")
    command.add_argument("--stratum-field", metavar="NAME", help="The column by which to divide the summary.")
    where = command.add_mutually_exclusive_group()
    where.add_argument("--workers", type=int, default=1, metavar="N", help="Plots mapped at a time. Default: 1.")
    where.add_argument("--scheduler", metavar="ADDRESS", help="Map on this Dask cluster, such as tcp://HOST:8786.")
    _extras(command)
    add_settings(command, settings_of(Settings))


def _update(command: argparse.ArgumentParser) -> None:
    command.add_argument("result", metavar="R.gpkg", help="A map or an inventory, with edits in stems or others.")
    command.add_argument("--plot-id", metavar="TEXT", help="Update only this plot. Default: all that have edits.")
    command.add_argument("--report", metavar="R.html", help="Also write a report.")


def _learn(command: argparse.ArgumentParser) -> None:
    command.add_argument("maps", nargs="+", metavar="R.gpkg", help="Maps or inventories with corrected forms.")
    command.add_argument("--out", required=True, metavar="FORMS", help="The file to write, for run --forms.")


def _assess(command: argparse.ArgumentParser) -> None:
    command.add_argument("result", metavar="R.gpkg", help="A GeoPackage with the layer quadrants.")
    command.add_argument("field_table", metavar="FIELD_TABLE", help="plot_id, quadrant, established, unestablished.")
    command.add_argument("--counts", action="store_true", help="The table has counts: plot_id, size_class, stems.")
    command.add_argument("--json", action="store_true", help="Print the figures as JSON.")
    # Without these flags, the classes are those that the result was made with.
    add_settings(command, (replace(entry, default=None) for entry in settings_of(CoverClassSettings)), presets=False)


def _demo(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "folder", metavar="FOLDER", nargs="?", default="regenscan-demo", help="Where to write. Default: %(default)s."
    )


def _scans(command: argparse.ArgumentParser) -> None:
    command.usage = "%(prog)s SCAN [SCAN ...] --out R.gpkg [--centre X Y | --plots FILE] [options]"
    command.add_argument("scans", nargs="+", metavar="SCAN", help="Registered scans, which are merged.")
    command.add_argument("--out", required=True, metavar="R.gpkg", help="The GeoPackage to write.")
    where = command.add_mutually_exclusive_group()
    where.add_argument(
        "--centre",
        nargs=2,
        type=coordinate,
        metavar=("X", "Y"),
        help="The plot's centre, in the scan's coordinates. With no plot given, the plot is the scan's extent.",
    )
    command.add_argument("--plot-id", metavar="TEXT", help="The id of the plot at --centre. Default: 1.")
    _plots(command, where, required=False)


def _plots(command: argparse.ArgumentParser, group: Any, required: bool) -> None:
    group.add_argument("--plots", required=required, metavar="FILE", help="Plot centres or outlines: a layer or table.")
    command.add_argument("--plots-crs", metavar="CRS", help="The CRS of --plots, if the file has none.")
    command.add_argument("--id-field", metavar="NAME", help="The column of --plots that holds the ids.")
    command.add_argument("--size-field", metavar="NAME", help="The column that holds each plot's size in metres.")
    command.add_argument("--rotation-field", metavar="NAME", help="The column that holds its rotation in degrees.")
    add_alignment(command)


def _extras(command: argparse.ArgumentParser) -> None:
    command.add_argument("--report", metavar="R.html", help="Also write a report.")
    command.add_argument("--juvenile", action="store_true", help="Also count the stems in dense patches.")


def coordinate(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError(text)
    return float(text)
