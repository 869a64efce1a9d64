"""The warnings and settings of the runs behind a result."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from typing import Any

from ...field.assessment.scheme import Scheme
from ...model.errors import InputError
from ...model.layers.regeneration import QUADRANTS
from ...model.layers.runs import FAILED
from ...model.settings import Settings, settings_of
from ...model.translation import tr
from .markup import Html, Rows, folded, joined, shown, table, tag
from .result import decoded


def warnings_box(runs: Rows, more: Iterable[str]) -> Html:
    """Each warning once. One that concerns only some of the plots names them."""
    plots_of: dict[str, list[str]] = {}
    for run in runs:
        for warning in decoded(run, "warnings", list):
            plots_of.setdefault(str(warning), []).append(shown(run.get("plot_id")))
    everywhere = len({run.get("plot_id") for run in runs})
    lines = [
        warning if len(set(plots)) == everywhere else f"[{', '.join(dict.fromkeys(plots))}] {warning}"
        for warning, plots in plots_of.items()
    ]
    if not (lines := [*lines, *more]):
        return Html()
    listing = folded(tag("ul", *(tag("li", line) for line in lines)), len(lines))
    return tag("div", tag("strong", tr("Warnings")), listing, class_="warnings")


def settings_section(runs: Rows, plots: Rows) -> Html:
    """One table for each set of settings that was used."""
    groups: dict[str, list[dict[str, Any]]] = {}
    for run in runs:
        if run.get("status") != FAILED:
            groups.setdefault(json.dumps([run.get(key) for key in ("algorithm", "settings")]), []).append(run)
    tables = [_run(group, plots) for group in groups.values()]
    return tag("section", tag("h2", tr("Settings")), *tables) if tables else Html()


def shared_setting(runs: Rows, name: str) -> Any:
    """Its value, if the runs that made the cover agree on it."""
    made = (run for run in runs if run.get("status") != FAILED and QUADRANTS.name in decoded(run, "layers", list))
    values = {json.dumps(decoded(run, "settings", dict).get(name)) for run in made}
    return json.loads(values.pop()) if len(values) == 1 else None


def scheme_of(runs: Rows) -> Scheme | None:
    """The cover classes of the quadrants, if the runs agree on them."""
    schemes = set()
    for run in runs:
        if run.get("status") != FAILED and QUADRANTS.name in decoded(run, "layers", list):
            stored = decoded(run, "settings", dict)
            try:
                schemes.add(
                    Scheme(Settings(**{key: stored[key] for key in ("cover_classes", "class_breaks")}).cover_breaks())
                )
            except (KeyError, InputError):
                return None
    return schemes.pop() if len(schemes) == 1 else None


def _size_applied(settings: dict[str, Any], plots: Rows) -> bool:
    """Not if the plots were outlines or the scan's extent, or had sizes of their own."""
    size_m = settings.get("size_m")
    if not plots or not isinstance(size_m, (int, float)):
        return True
    area_m2 = size_m**2 * (math.pi / 4 if settings.get("shape") == "circle" else 1)
    return any(math.isclose(plot.get("area_m2") or 0, area_m2, rel_tol=0.005) for plot in plots)


def _run(runs: Rows, plots: Rows) -> Html:
    settings = decoded(runs[0], "settings", dict)
    if not _size_applied(settings, plots):
        settings = {name: value for name, value in settings.items() if name not in ("size_m", "shape")}
    known = {entry.name: entry for entry in settings_of(Settings)}
    changed: list[list[str]] = []
    usual: list[list[str]] = []
    for name, value in settings.items():
        entry = known.get(name)
        if isinstance(value, str) and "\n" in value:  # the whole text of the user's own protocol
            value = tag("pre", value)
        text = f"{value:g}" if isinstance(value, float) else shown(value)
        if entry and value in entry.choices:
            text = tr(text)
        unit = tr(entry.unit) if entry and entry.unit and value is not None else ""
        line = [tr(entry.label) if entry else name, tag("code", name), f"{text} {unit}" if unit else text]
        (usual if entry and value == entry.default else changed).append(line)
    header = [tr("Setting"), tr("Name"), tr("Value")]
    inputs = dict.fromkeys(str(path) for run in runs for path in decoded(run, "inputs", list))
    finished = max(str(run.get("finished") or "") for run in runs)
    made = f"{shown(runs[0].get('algorithm'))} · RegenScan {shown(runs[0].get('program_version'))} · {finished}"
    parts = [tag("p", made)]
    if changed:
        parts.append(table(header, changed, text_columns=3))
    parts.append(tag("details", tag("summary", tr("Settings at their default")), table(header, usual, text_columns=3)))
    parts.append(tag("details", tag("summary", tr("Inputs")), tag("ul", *(tag("li", path) for path in inputs))))
    return joined(parts)
