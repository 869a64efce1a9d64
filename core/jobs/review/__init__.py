"""Checking and correcting a finished map, from what the map itself keeps."""

from .corrections import Correction, corrections
from .learning import LearningResult, learn_forms
from .opening import reviewable_plots, stored_map
from .questions import Question
from .session import Review
from .update import UpdateResult, update_map
from .views import Side, Views

__all__ = [
    "Correction",
    "LearningResult",
    "Question",
    "Review",
    "Side",
    "UpdateResult",
    "Views",
    "corrections",
    "learn_forms",
    "reviewable_plots",
    "stored_map",
    "update_map",
]
