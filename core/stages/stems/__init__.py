"""Where the trees stand."""

from ...model.stem import Stem
from .detection import find_stems

__all__ = ["Stem", "find_stems"]
