"""Keeps the module paths of release 1.0 importable, such as `regenscan.core.errors`."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

_LAYERS = {
    "model": "errors frame layers progress settings threads translation version",
    "io": "geopackage plots styles tables write",
    "stages": "diameter juvenile regeneration segmentation stems terrain voxels",
    "field": "assessment",
    "jobs": "inventory report sample workflow",
}
# The first entry that fits counts.
_HOMES = {
    "plots.plot": "model.plot",
    "read.scan": "model.scan",
    "stems.stem": "model.stem",
    "terrain.model": "model.terrain",
    "voxels.cloud": "model.cloud",
    "voxels.deadwood": "model.solid",
    "voxels.grid": "model.voxel_grid",
    "voxels.index": "model.box_index",
    "voxels.sketch": "model.sketch",
    "workflow.stage_cloud": "model.stage_cloud",
    "workflow.stage_file": "io.stage_clouds.file",
    "workflow.stage_record": "io.stage_clouds.record",
    "read": "io.scans",
    **{name: f"{layer}.{name}" for layer, names in _LAYERS.items() for name in names.split()},
}


class FormerNames(MetaPathFinder, Loader):
    """Answers a former path with today's module itself, so that its classes are the same under both names."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        for former, home in _HOMES.items():
            prefix = f"{__package__}.{former}"
            if f"{name}.".startswith(f"{prefix}."):
                today = f"{__package__}.{home}{name[len(prefix) :]}"
                return ModuleSpec(name, self, loader_state=today) if find_spec(today) else None
        return None

    def exec_module(self, module: ModuleType) -> None:
        if module.__spec__ is not None:
            sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


def install() -> None:
    """Once, however often QGIS reloads the plugin."""
    sys.meta_path[:] = [FormerNames(), *(finder for finder in sys.meta_path if type(finder).__module__ != __name__)]
