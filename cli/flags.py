"""A flag for each setting, made from its definition."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Sequence
from typing import Any

from ..core.model.settings import PRESETS, Setting, Settings, settings_of

_SHORT_FLAGS = {"size_m": ("--size",)}


def add_settings(
    command: argparse.ArgumentParser, entries: Iterable[Setting], presets: bool = True, title: str = "settings"
) -> None:
    group = command.add_argument_group(title)
    if presets:
        group.add_argument(
            "--preset",
            choices=PRESETS,
            default=PRESETS[0],
            help="refined (the default), or published for the papers' steps and values. Flags override it.",
        )
    for entry in entries:
        flags = (*_SHORT_FLAGS.get(entry.name, ()), "--" + entry.name.replace("_", "-"))
        group.add_argument(*flags, dest=entry.name, help=_help(entry), **_value(entry))


def with_values_joined(argv: Sequence[str]) -> list[str]:
    """argparse takes a choice such as -z for a flag, unless it is written --up-axis=-z."""
    choices = {"--" + entry.name.replace("_", "-"): entry.choices for entry in settings_of(Settings)}
    joined: list[str] = []
    for word in argv:
        if joined and word in choices.get(joined[-1], ()):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def given_values(arguments: argparse.Namespace) -> dict[str, Any]:
    values = {entry.name: getattr(arguments, entry.name, None) for entry in settings_of(Settings)}
    return {name: value for name, value in values.items() if value is not None}


def _value(entry: Setting) -> dict[str, Any]:
    if entry.kind is bool:
        return {"action": argparse.BooleanOptionalAction}
    if entry.choices:
        return {"choices": entry.choices}
    if entry.name == "forms":
        return {"metavar": "FORMS"}
    if entry.name == "protocol":
        return {"metavar": "NAME_OR_FILE"}
    return {"type": entry.kind, "metavar": "TEXT" if entry.kind is str else "N"}


def _help(entry: Setting) -> str:
    def shown(value: Any) -> str:
        if entry.kind is bool:
            return "on" if value else "off"
        return f"{value:g} {entry.unit}".strip() if entry.kind is float else f"{value} {entry.unit}".strip()

    default = "" if entry.default is None else f" Default: {shown(entry.default)}."
    published = "" if entry.published is None else f" Published: {shown(entry.published)}."
    return (entry.help + default + published).replace("%", "%%")
