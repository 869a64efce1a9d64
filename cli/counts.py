"""The commands for inventory protocols."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..core.model.progress import ProgressCallback
from ..core.model.protocol import PRESET_NAMES, portable, protocol_text
from .commands import Outcome


def protocol_arguments(command: ArgumentParser) -> None:
    command.add_argument("name", metavar="NAME_OR_FILE", help=f"{', '.join(PRESET_NAMES)}, or a file.")


def protocol(arguments: Namespace, progress: ProgressCallback) -> Outcome:
    portable(arguments.name)
    return Outcome(protocol_text(arguments.name).rstrip())
