"""Faults of a scan that would give wrong figures in silence: wrong axes, bad registration, rounded coordinates."""

from .axes import refuse_wrong_axis, upside_down_warnings
from .doubling import doubling_warnings
from .registration import registration_warnings
from .spacing import rounding_m, spacing_warnings

__all__ = [
    "doubling_warnings",
    "refuse_wrong_axis",
    "registration_warnings",
    "rounding_m",
    "spacing_warnings",
    "upside_down_warnings",
]
