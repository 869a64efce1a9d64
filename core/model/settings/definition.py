"""How a setting is defined. Dialogs, flags and the reference page are all made from these definitions."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any

from ..errors import InputError
from ..translation import tr


@dataclass(frozen=True)
class Setting:
    """The flag is `--name-with-dashes`, the Processing parameter `NAME_IN_CAPITALS`."""

    default: Any
    label: str
    help: str
    kind: type  # bool, int, float or str
    unit: str = ""
    bounds: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()  # saved models hold a choice by its position: add new ones at the end
    published: Any = None  # its value in the preset `published`, where that differs
    advanced: bool = True
    name: str = ""

    def checked(self, value: Any) -> Any:
        """`value` as this setting's type, or an InputError that says what is allowed."""
        if value is None and self.default is None:
            return None
        if self.kind in (int, float):
            low, high = self.bounds or (-math.inf, math.inf)
            number = isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)
            if number and low <= value <= high and self.kind(value) == value:
                return self.kind(value)
            wanted = tr("a whole number from {low} to {high}") if self.kind is int else tr("from {low} to {high}")
            wanted = f"{wanted.format(low=f'{low:g}', high=f'{high:g}')} {tr(self.unit)}".strip()
        elif isinstance(value, self.kind) and (not self.choices or value in self.choices):
            return value
        else:
            wanted = " / ".join(self.choices) or ("True / False" if self.kind is bool else tr("text"))
        message = tr("The setting “{label}” ({name}) is {value}. It must be {wanted}.")
        raise InputError(message.format(label=tr(self.label), name=self.name, value=repr(value), wanted=wanted))


def setting(default: Any, label: str, help: str, *, kind: type | None = None, **details: Any) -> Any:
    """A dataclass field that carries its Setting. `kind` is needed only where the default is None."""
    return field(default=default, metadata={"setting": Setting(default, label, help, kind or type(default), **details)})


def settings_of(group: type) -> tuple[Setting, ...]:
    """The definitions in a group of settings, such as TerrainSettings, or in Settings itself."""
    return tuple(replace(entry.metadata["setting"], name=entry.name) for entry in fields(group))
