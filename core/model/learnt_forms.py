"""What was learnt from corrected maps: typical plants, and the forms for which each speaks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class LearntForms:
    """A radial basis network. It says nothing about a plant that is unlike all of its own, so the default stands."""

    features: tuple[str, ...]
    scale: np.ndarray  # (features,): what a unit of each counts for in the distance between two plants
    plants: np.ndarray  # (plants, features)
    votes: np.ndarray  # (plants, forms): added to the logarithm of each form's odds, in the order of FORMS

    def likeness(self, shapes: np.ndarray) -> np.ndarray:
        """(things, plants), from 0 to 1."""
        own, theirs = shapes * self.scale, self.plants * self.scale
        apart = (own**2).sum(axis=1)[:, None] + (theirs**2).sum(axis=1) - 2 * own @ theirs.T
        return np.exp(-0.5 * np.maximum(apart, 0))
