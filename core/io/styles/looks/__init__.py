"""The look of each layer, from all modules in this folder."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module

from ..look import Look


@cache
def all_looks() -> dict[str, Look]:
    """By layer, from the top of the legend to its bottom."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    found = [look for name in names for look in import_module(f".{name}", __package__).LOOKS]
    return {look.layer: look for look in sorted(found, key=lambda look: look.rank)}


def look_of(layer_name: str) -> Look:
    return all_looks().get(layer_name, Look(layer_name))
