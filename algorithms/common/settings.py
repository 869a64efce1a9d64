"""Parameters made from the definitions in `core.model.settings`, and Settings made from their values."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.model.errors import InputError
from ...core.model.protocol import RULES
from ...core.model.settings import PRESETS, Setting, Settings, settings_of
from ...core.model.translation import tr
from .algorithm import Algorithm, Flag
from .call import Call, crs_text
from .protocol import add_protocol_file, preset_parameter, protocol_file

_DECIMALS = 3  # a millimetre


def add_settings(algorithm: Algorithm, *groups: type, **defaults: Any) -> None:
    """A parameter for each setting in `groups`. `defaults` are for the few that this algorithm wants otherwise."""
    entries = {entry.name: entry for group in groups for entry in settings_of(group)}
    for name, entry in entries.items():
        own = replace(entry, default=defaults.get(name, entry.default))
        optional = own.default is None or own.published is not None
        help = _help(own)
        if name in RULES and "protocol" in entries:  # empty, or the dialog's default would overrule the protocol
            usual = tr("No") if own.kind is bool else f"{own.default:g} {own.unit}"
            help += " " + tr("Left empty, it is the protocol's, or else: {value}.").format(value=usual)
            own, optional = replace(own, default=None), True
        algorithm.add(_parameter(own), help, optional=optional, advanced=own.advanced)
        if name == "protocol":
            add_protocol_file(algorithm)


def add_preset(algorithm: Algorithm) -> None:
    algorithm.add(*_preset(default=0), advanced=True)


def add_stage_settings(algorithm: Algorithm, *groups: type) -> None:
    """The preset and the settings of a later stage. They start empty, or their defaults would replace the cloud's."""
    entries = [entry for group in groups for entry in settings_of(group)]
    parameters = [(_parameter(replace(entry, default=None)), _help(entry)) for entry in entries]
    for parameter, help in (_preset(default=None), *parameters):
        algorithm.add(
            parameter, f"{help} {tr('Left empty, it is that of the point cloud.')}", optional=True, advanced=True
        )
        if parameter.name() == "PROTOCOL":
            add_protocol_file(algorithm)


def given_values(call: Call, group: type = Settings) -> dict[str, Any]:
    """The settings of `group` that have a value. The others follow the preset."""
    values = {}
    for entry in settings_of(group):
        parameter = call.algorithm.parameterDefinition(entry.name.upper())
        if parameter is not None and (call.given(parameter.name()) or not parameter.flags() & Flag.FlagOptional):
            values[entry.name] = _value(call, entry)
    return {**values, **protocol_file(call)}


def read_settings(call: Call) -> Settings:
    return Settings(PRESETS[call.optional("Enum", "PRESET") or 0], **given_values(call))


def read_stage_settings(call: Call) -> Settings:
    """The settings that made the cloud INPUT, and this stage's own."""
    from ...core.jobs.workflow import stage_settings

    preset = PRESETS[call.read("Enum", "PRESET")] if call.given("PRESET") else None
    return stage_settings(call.file("INPUT"), preset, **given_values(call))


def _preset(default: int | None) -> tuple[QgsProcessingParameterDefinition, str]:
    parameter = QgsProcessingParameterEnum("PRESET", tr("Preset"), list(PRESETS), defaultValue=default)
    return parameter, tr("refined is the more accurate. published follows the papers' steps and values.")


def _parameter(entry: Setting) -> QgsProcessingParameterDefinition:
    name = entry.name.upper()
    label = f"{tr(entry.label)} ({tr(entry.unit)})" if entry.unit else tr(entry.label)
    # A dialog sends every default as if the user had typed it, so one that depends on the preset stays empty.
    default = entry.default if entry.published is None else None
    if entry.published is not None:
        label = tr("{setting}, if not as in the preset").format(setting=label)
    if entry.name == "crs":
        return QgsProcessingParameterCrs(name, label)
    if entry.name == "forms":
        return QgsProcessingParameterFile(name, label, fileFilter=f"JSON (*.json);;{tr('All files')} (*)")
    if entry.name == "protocol":
        return preset_parameter(name, label)
    if entry.choices:
        position = None if default is None else entry.choices.index(default)
        return QgsProcessingParameterEnum(name, label, list(map(tr, entry.choices)), defaultValue=position)
    if entry.kind is bool and default is None:  # a tick box cannot be empty
        return QgsProcessingParameterEnum(name, label, [tr("No"), tr("Yes")])
    if entry.kind is bool:
        return QgsProcessingParameterBoolean(name, label, default)
    if entry.kind is str:
        return QgsProcessingParameterString(name, label, default)
    return number(name, label, default, entry.bounds, whole=entry.kind is int)


def number(
    name: str, label: str, default: float | None, bounds: tuple[float, float] | None = None, *, whole: bool = False
) -> QgsProcessingParameterNumber:
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(name, label, kinds.Integer if whole else kinds.Double, default)
    parameter.setMetadata({"widget_wrapper": {"decimals": _DECIMALS}})
    if bounds:
        parameter.setMinimum(bounds[0])
        parameter.setMaximum(bounds[1])
    return parameter


def _help(entry: Setting) -> str:
    if entry.published is None:
        return tr(entry.help)
    words: dict[Any, str] = {None: "–", **{choice: tr(choice) for choice in entry.choices}}
    words.update({True: tr("Yes"), False: tr("No")} if entry.kind is bool else {})
    refined, published = (words.get(value, value) for value in (entry.default, entry.published))
    return f"{tr(entry.help)} (refined: {refined}, published: {published})"


def _value(call: Call, entry: Setting) -> Any:
    name = entry.name.upper()
    if entry.name == "crs":
        return read_crs(call, name)
    if entry.choices:
        return entry.choices[call.read("Enum", name)]
    if entry.kind is bool:
        is_choice = isinstance(call.algorithm.parameterDefinition(name), QgsProcessingParameterEnum)
        return bool(call.read("Enum" if is_choice else "Boolean", name))
    return call.read("String" if entry.kind is str else "Double", name)


def read_crs(call: Call, name: str) -> str | None:
    """An empty CRS is none; a text that QGIS cannot read must not pass for one."""
    crs = crs_text(call.read("Crs", name)) if call.given(name) else None
    if crs is None and call.given(name) and isinstance(call.parameters[name], str):
        raise InputError(tr("QGIS does not know the CRS “{crs}”.").format(crs=call.parameters[name]))
    return crs
