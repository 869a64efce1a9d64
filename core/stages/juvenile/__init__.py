"""Thin stems in dense regeneration patches, after Brolly, Király and Czimber (2013)."""

from .mapping import map_juveniles

__all__ = ["map_juveniles"]
