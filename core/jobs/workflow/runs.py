"""The layer that records a run."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import datetime, timezone
from typing import Any

from ...io.write import FilePath
from ...model.layers.alignment import ALIGNMENT_SPECS
from ...model.layers.definition import Layer
from ...model.layers.runs import DONE, FAILED, RUNS
from ...model.settings import Settings
from ...model.version import FORMAT_VERSION, VERSION


def runs_layer(
    algorithm: str,
    plot_ids: Iterable[str | None],
    *,
    inputs: Iterable[FilePath],
    settings: Settings,
    layers: Iterable[str],
    warnings: Iterable[str] = (),
    seconds: Mapping[str, float] | None = None,
    error: str | None = None,
    alignment: Mapping[str, Any] | None = None,
) -> Layer:
    """A row for each plot. With an `alignment`, its layers count among the results."""
    aligned = [spec.name for spec in ALIGNMENT_SPECS if alignment]
    row = {
        "status": DONE if error is None else FAILED,
        "error": error,
        "algorithm": algorithm,
        "format_version": FORMAT_VERSION,
        "program_version": VERSION,
        "finished": datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "inputs": _json([str(path) for path in inputs]),
        "settings": _json(asdict(settings)),
        "warnings": _json(list(warnings)),
        "seconds": _json(dict(seconds or {})),
        "layers": _json(list(dict.fromkeys([*layers, *aligned]))),
        "alignment": _json(alignment) if alignment else None,
    }
    return Layer(RUNS, [{"plot_id": plot_id, **row} for plot_id in plot_ids])


def _json(value: Any) -> str:
    """Readable in an attribute table. A file name's undecodable bytes become question marks."""
    return json.dumps(value, ensure_ascii=False).encode("utf-8", "replace").decode("utf-8")
