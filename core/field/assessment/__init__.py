"""Results against field records."""

from .cover import CoverAssessment, assess_cover
from .field_points import field_stems
from .stems import StemAssessment, assess_stems

__all__ = ["CoverAssessment", "StemAssessment", "assess_cover", "assess_stems", "field_stems"]
