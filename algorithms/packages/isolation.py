"""Keeping a wheel's own GEOS or PROJ apart from those of QGIS, on Linux.

There, a library binds to the symbols that the program already has. The shapely wheel would call QGIS's GEOS while
counting on the features of its own, and fail at the first geometry that it writes.
"""

from __future__ import annotations

import importlib
import os
import sys
from importlib.util import find_spec
from pathlib import Path

_BUNDLING = ("shapely", "pyproj")


def import_isolated() -> None:
    """Import those of them that are wheels so that they prefer their own libraries. Call it before any other import."""
    if not hasattr(os, "RTLD_DEEPBIND"):
        return
    for name in _BUNDLING:
        origin = None if name in sys.modules else getattr(find_spec(name), "origin", None)
        if origin and Path(origin).parent.with_suffix(".libs").is_dir():
            usual = sys.getdlopenflags()
            sys.setdlopenflags(usual | os.RTLD_DEEPBIND)
            try:
                importlib.import_module(name)
            finally:
                sys.setdlopenflags(usual)
