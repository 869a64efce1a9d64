"""The options that align a scan to a field stem map."""

from __future__ import annotations

import argparse
from collections.abc import Mapping
from typing import Any

from .. import core
from ..core.model.errors import InputError
from ..core.model.layers.alignment import ALIGNMENT
from ..core.model.layers.definition import Layer
from ..core.model.settings import settings_of
from ..core.model.settings.assessment import FieldMapSettings
from .flags import add_settings


def add_alignment(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--align-to", metavar="FIELD_TABLE", help="Turn and shift the scan until its stems lie on this field stem map."
    )
    command.add_argument("--field-crs", metavar="CRS", help="The CRS of --align-to, if it is not that of the plots.")
    add_settings(command, settings_of(FieldMapSettings), presets=False, title="azimuths of --align-to")


def stem_map(arguments: argparse.Namespace) -> Any:
    values = {entry.name: getattr(arguments, entry.name) for entry in settings_of(FieldMapSettings)}
    given = {name: value for name, value in values.items() if value is not None}
    if arguments.align_to is not None:
        return core.read_stem_map(arguments.align_to, FieldMapSettings(**given), arguments.field_crs)
    if given or arguments.field_crs:
        raise InputError("--field-crs, --azimuth-unit and --north-offset-deg describe a stem map. Give --align-to.")
    return None


def alignment_text(layers: Mapping[str, Layer]) -> str:
    """A paragraph, or nothing for a scan that was not aligned."""
    from ..core.field.alignment.record import described

    return "".join(f"{described(row)}\n\n" for row in layers[ALIGNMENT.name].rows) if ALIGNMENT.name in layers else ""
