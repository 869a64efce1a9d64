"""The setting `protocol` as two parameters: a list of the presets, and a file of the user's own."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFile, QgsProcessingParameterString

from ...core.model.errors import InputError
from ...core.model.protocol import PRESET_NAMES
from ...core.model.translation import tr
from .algorithm import Algorithm
from .call import Call
from .scans import file_filter


def preset_parameter(name: str, label: str) -> QgsProcessingParameterDefinition:
    """Dialogs show a list. Scripts can give any text, so also the path of a file."""
    parameter = QgsProcessingParameterString(name, label)
    parameter.setMetadata({"widget_wrapper": {"value_hints": list(PRESET_NAMES)}})
    return parameter


def add_protocol_file(algorithm: Algorithm) -> None:
    files = file_filter(tr("Protocols"), ".ini", ".txt")
    parameter = QgsProcessingParameterFile("PROTOCOL_FILE", tr("Own protocol"), fileFilter=files)
    help = tr("In place of a preset. “Create plots” can write a copy of one for you to change.")
    algorithm.add(parameter, help, optional=True, advanced=True)


def protocol_file(call: Call) -> dict[str, str]:
    """The setting, if it is given as a file."""
    if call.algorithm.parameterDefinition("PROTOCOL_FILE") is None or not call.given("PROTOCOL_FILE"):
        return {}
    if call.given("PROTOCOL"):
        raise InputError(tr("Choose either an inventory protocol from the list or your own, not both."))
    return {"protocol": str(call.file("PROTOCOL_FILE"))}
