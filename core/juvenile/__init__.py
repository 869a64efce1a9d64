"""Thin stems in dense regeneration patches, after Brolly, Király and Czimber (2013)."""

from .mapping import map_juveniles
from .mature import MatureTrees

__all__ = ["MatureTrees", "map_juveniles"]
