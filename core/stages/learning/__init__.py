"""Learning a forest's plants from a user's corrections, as a correction of the default forms."""

from .applying import apply_forms
from .fitting import Examples, Gain, cross_validated, fit_forms
from .shapes import SHAPE_NAMES, shapes_of

__all__ = ["SHAPE_NAMES", "Examples", "Gain", "apply_forms", "cross_validated", "fit_forms", "shapes_of"]
