"""Laying one set of stems on another: a scan's on a field stem map, or a newer survey's on an older one's."""

from .fitting import ACCEPTED, Fit, fit_stems
from .pattern import Pattern

__all__ = ["ACCEPTED", "Fit", "Pattern", "fit_stems"]
