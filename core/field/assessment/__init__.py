"""Results against field records."""

from .counts import CountAssessment, assess_counts
from .cover import CoverAssessment, assess_cover
from .field_points import field_stems
from .stems import StemAssessment, assess_stems

__all__ = [
    "CountAssessment",
    "CoverAssessment",
    "StemAssessment",
    "assess_counts",
    "assess_cover",
    "assess_stems",
    "field_stems",
]
