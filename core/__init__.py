"""RegenScan's Python API: files in, files out. A name is imported on first use, so this package loads quickly."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import former_names

if TYPE_CHECKING:
    from .field.alignment.stem_map import read_stem_map
    from .field.assessment import assess_counts, assess_cover, assess_stems
    from .io.plots import read_plots
    from .jobs.alignment.align import align_scan
    from .jobs.change import compare_surveys
    from .jobs.export import export_trees
    from .jobs.inventory import map_inventory
    from .jobs.report import create_report
    from .jobs.review import Review, learn_forms, update_map
    from .jobs.sample import write_sample
    from .jobs.species import add_species
    from .jobs.workflow import (
        detect_stems,
        estimate_cover,
        estimate_dbh,
        map_juvenile_stems,
        map_regeneration,
        prepare_cloud,
        segment_trees,
    )
    from .model.errors import CancelledError, RegenScanError
    from .model.plot import Plot
    from .model.settings import Settings

former_names.install()

_HOMES = {
    "CancelledError": ".model.errors",
    "Plot": ".model.plot",
    "RegenScanError": ".model.errors",
    "Review": ".jobs.review",
    "Settings": ".model.settings",
    "add_species": ".jobs.species",
    "align_scan": ".jobs.alignment.align",
    "assess_counts": ".field.assessment",
    "assess_cover": ".field.assessment",
    "assess_stems": ".field.assessment",
    "compare_surveys": ".jobs.change",
    "create_report": ".jobs.report",
    "export_trees": ".jobs.export",
    "learn_forms": ".jobs.review",
    "map_inventory": ".jobs.inventory",
    "read_plots": ".io.plots",
    "update_map": ".jobs.review",
    "read_stem_map": ".field.alignment.stem_map",
    "write_sample": ".jobs.sample",
}

__all__ = [
    "CancelledError",
    "Plot",
    "RegenScanError",
    "Review",
    "Settings",
    "add_species",
    "align_scan",
    "assess_counts",
    "assess_cover",
    "assess_stems",
    "compare_surveys",
    "create_report",
    "detect_stems",
    "estimate_cover",
    "estimate_dbh",
    "export_trees",
    "learn_forms",
    "map_inventory",
    "map_juvenile_stems",
    "map_regeneration",
    "prepare_cloud",
    "read_plots",
    "read_stem_map",
    "segment_trees",
    "update_map",
    "write_sample",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, ".jobs.workflow"), __name__), name)


def __dir__() -> list[str]:
    return __all__
