"""Every layer that this package defines."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

from .definition import LayerSpec


@cache
def layer_specs() -> tuple[LayerSpec, ...]:
    """In the order of their modules. A stage's layer may share its name with one of the finished map."""
    names = sorted(module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]))
    modules = [import_module(f".{name}", __package__) for name in names]
    found = (value for module in modules for value in vars(module).values() if isinstance(value, LayerSpec))
    return tuple(dict.fromkeys(found))
