"""RegenScan's Python API: files in, files out. A name is imported on first use, so this package loads quickly."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .assessment import assess_cover, assess_stems
    from .errors import CancelledError, RegenScanError
    from .inventory import map_inventory
    from .plots import read_plots
    from .plots.plot import Plot
    from .report import create_report
    from .sample import write_sample
    from .settings import Settings
    from .workflow import (
        detect_stems,
        estimate_cover,
        estimate_dbh,
        map_juvenile_stems,
        map_regeneration,
        prepare_cloud,
        segment_trees,
    )

_HOMES = {
    "CancelledError": ".errors",
    "Plot": ".plots.plot",
    "RegenScanError": ".errors",
    "Settings": ".settings",
    "assess_cover": ".assessment",
    "assess_stems": ".assessment",
    "create_report": ".report",
    "map_inventory": ".inventory",
    "read_plots": ".plots",
    "write_sample": ".sample",
}

__all__ = [
    "CancelledError",
    "Plot",
    "RegenScanError",
    "Settings",
    "assess_cover",
    "assess_stems",
    "create_report",
    "detect_stems",
    "estimate_cover",
    "estimate_dbh",
    "map_inventory",
    "map_juvenile_stems",
    "map_regeneration",
    "prepare_cloud",
    "read_plots",
    "segment_trees",
    "write_sample",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, ".workflow"), __name__), name)


def __dir__() -> list[str]:
    return __all__
