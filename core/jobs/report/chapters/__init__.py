"""The parts of the report that a file's layers call for, from all modules in this folder."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from ..chapter import Chapter
from ..result import Result


def chapters_of(result: Result) -> list[Chapter]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    found = [chapter for name in names for chapter in import_module(f".{name}", __package__).CHAPTERS]
    return sorted((chapter for chapter in found if result.has(chapter.needs)), key=lambda chapter: chapter.rank)
