"""Diameters up the stem, and the volume that follows from them."""

from .tracing import measure_sections
from .volume import StemVolume, stem_volume

__all__ = ["StemVolume", "measure_sections", "stem_volume"]
