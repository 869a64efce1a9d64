"""Sections that the rest of their stem does not bear out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.stem import Section

NEIGHBOURS = 6
# A section may differ from the taper of its neighbours by this many centimetres, and this share of its diameter.
SLACK_CM, SLACK_SHARE = 0.8, 0.05
# Foliage makes a passable circle now and then, but seldom two this close together.
LONELY_M = 1.0
# Below this the butt swells, and follows no taper.
BUTT_M = 1.0


def vetted(sections: Sequence[Section]) -> tuple[Section, ...]:
    """Those of a rising series that have company, and follow the taper around them."""
    height_m = np.array([section.height_m for section in sections])
    diameter_cm = np.array([section.diameter_cm for section in sections])
    apart_m = np.abs(height_m[:, None] - height_m)
    kept = (apart_m <= LONELY_M).sum(axis=1) > 1
    if len(sections) > NEIGHBOURS // 2:
        first, second = np.triu_indices(len(sections), 1)
        taper = np.median((diameter_cm[second] - diameter_cm[first]) / (height_m[second] - height_m[first]))
        levelled_cm = diameter_cm - taper * height_m
        nearest = np.argsort(apart_m, axis=1, kind="stable")[:, : NEIGHBOURS + 1]
        off_cm = levelled_cm - np.median(levelled_cm[nearest], axis=1)
        kept &= (np.abs(off_cm) <= SLACK_CM + SLACK_SHARE * diameter_cm) | ((height_m <= BUTT_M) & (off_cm > 0))
    return tuple(section for section, keep in zip(sections, kept) if keep)
