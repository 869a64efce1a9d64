"""Where the trees stand."""

from .detection import find_stems
from .stem import Stem

__all__ = ["Stem", "find_stems"]
