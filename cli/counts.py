"""The commands for inventory protocols and species."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from .. import core
from ..core.model.progress import ProgressCallback
from ..core.model.protocol import PRESET_NAMES, portable, protocol_text
from ..core.model.settings import settings_of
from ..core.model.settings.assessment import MatchDistanceSettings
from .commands import Outcome
from .flags import add_settings


def protocol_arguments(command: ArgumentParser) -> None:
    command.add_argument("name", metavar="NAME_OR_FILE", help=f"{', '.join(PRESET_NAMES)}, or a file.")


def protocol(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    portable(arguments.name)
    return Outcome(protocol_text(arguments.name).rstrip())


def species_arguments(command: ArgumentParser) -> None:
    command.add_argument("result", metavar="R.gpkg", help="A map, which is updated in place.")
    command.add_argument("field_map", metavar="FIELD_STEMS", help="A row for each tree: its place, DBH and species.")
    command.add_argument("--field-crs", metavar="CRS", help="The CRS of its coordinates. Default: the map's.")
    add_settings(command, settings_of(MatchDistanceSettings), presets=False)


def species(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    given = {entry.name: getattr(arguments, entry.name) for entry in settings_of(MatchDistanceSettings)}
    settings = MatchDistanceSettings(**{name: value for name, value in given.items() if value is not None})
    done = core.add_species(arguments.result, arguments.field_map, settings, crs=arguments.field_crs, progress=progress)
    return Outcome(f"Field stems paired: {done.paired}. Unpaired: {done.unpaired}.\n\nWrote {done.path}", done.warnings)
