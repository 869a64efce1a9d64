"""Write docs/reference.md from the definitions of the algorithms, settings and layers."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm

from ..core.model.layers.catalogue import layer_specs
from ..core.model.settings import Setting, Settings, settings_of
from ..core.model.settings.assessment import StemMatchSettings
from ..provider.provider import ALGORITHMS
from .headless import start_qgis
from .plugin_zip import ROOT

PAGE = ROOT / "docs" / "reference.md"

_SETTING_GROUPS = {
    "Mapping": Settings,
    "Field stem maps": StemMatchSettings,
}
_TYPES = {int: "integer", float: "real", str: "text", bool: "boolean"}

_INTRODUCTION = """# Reference

[Algorithms](#algorithms) · [Settings](#settings) · [Layers](#layers). `make reference` writes this page.
"""
_ABOUT_SETTINGS = """## Settings

A setting such as `buffer_m` is the parameter `BUFFER_M` in Processing, the flag `--buffer-m` on the command line, and
`Settings(buffer_m=…)` in Python. Processing takes a choice by its position, counted from 0. Where the preset
`published` has a value of its own, the parameter starts empty and follows the preset; a yes or no is then 1 or 0.
In stages 2 to 5, all settings start empty and follow the cloud.
"""


def reference_page() -> str:
    """Needs a running QGIS with the provider."""
    parts = [_INTRODUCTION, "## Algorithms\n"]
    for algorithm in ALGORITHMS:
        parts.extend(_algorithm(QgsApplication.processingRegistry().algorithmById(f"regenscan:{algorithm.NAME}")))
    parts.append(_ABOUT_SETTINGS)
    for title, group in _SETTING_GROUPS.items():
        headings = ("Setting", "Label", "Default", "`published`", "Allowed", "Meaning")
        parts += [f"### {title}\n", _table(headings, map(_setting, settings_of(group)))]
    parts.append("## Layers\n")
    for spec in sorted(layer_specs(), key=lambda spec: spec.name):
        columns = ((f"`{column.name}`", _TYPES[column.kind], column.label, column.help) for column in spec.columns)
        parts += [f"### `{spec.name}`: {spec.label}\n", f"{spec.geometry or 'Table'}. {spec.help}\n"]
        parts.append(_table(("Column", "Type", "Alias", "Meaning"), columns))
    return "\n".join(parts)


def _algorithm(algorithm: QgsProcessingAlgorithm) -> Iterator[str]:
    known = {entry.name.upper() for group in _SETTING_GROUPS.values() for entry in settings_of(group)}
    parameters = {parameter.name(): parameter for parameter in algorithm.parameterDefinitions()}
    own = [(f"`{name}`", found.description(), found.help()) for name, found in parameters.items() if name not in known]
    yield f"### `{algorithm.id()}`: {algorithm.displayName()}\n"
    yield algorithm.explain().replace("\n", " ") + "\n"
    yield _table(("Parameter", "Label", "Meaning"), own)
    outputs = [output.name() for output in algorithm.outputDefinitions() if output.name() not in parameters]
    for title, names in (("Settings", [name for name in parameters if name in known]), ("Further outputs", outputs)):
        if names:
            yield f"{title}: {', '.join(f'`{name}`' for name in names)}.\n"


def _setting(entry: Setting) -> tuple[str, ...]:
    def shown(value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return "" if value is None else f"{value:g} {entry.unit}".strip() if isinstance(value, (int, float)) else value

    allowed = f"{entry.bounds[0]:g} to {entry.bounds[1]:g}" if entry.bounds else ", ".join(entry.choices)
    return f"`{entry.name}`", entry.label, shown(entry.default), shown(entry.published), allowed, entry.help


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "".join(
        "| " + " | ".join(cell.replace("|", "\\|").replace("<", "&lt;") for cell in line) + " |\n" for line in lines
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        running = start_qgis(Path(profile))
        PAGE.write_bytes(reference_page().encode())
