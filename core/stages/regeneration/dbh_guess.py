"""The DBH of a tree whose stem gave no ring that can be trusted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.forms import TREE
from ...model.settings import Settings
from ...model.stem import CIRCLE, FIELD, HEIGHT_RULE, Stem

# The mean ratio of DBH to height in the Swiss inventory, 0.014 (Heinzel and Ginzler 2019, section 3.5)
DBH_CM_PER_M = 1.4
TRUSTED_QUALITY = 0.45
# Twigs pass for a ring that is too wide, never for one too narrow, so a snag needs a better ring than a sapling.
SNAG_QUALITY = 0.7
# A tree that has just reached breast height has its leading shoot there.
SHOOT_CM = 0.3
WHORL_CM = 5.0  # a thicker ring right under the top is a broken stem
# The median of this many trees of like height is a point of the curve.
TREES_PER_POINT = 8
# No living tree is stouter than this. What is has lost its top, or the scan has. None is more slender.
STOUTEST_CM_PER_M, SLENDEREST_CM_PER_M = 5.0, 0.35


@dataclass(frozen=True)
class DbhLaw:
    """DBH by height: straight between its points, and beyond the last by the paper's ratio. As it is, the paper's."""

    heights_m: Sequence[float] = (0.0,)
    dbh_cm: Sequence[float] = (0.0,)

    def at(self, height_m: float) -> float:
        beyond_m = max(height_m - self.heights_m[-1], 0.0)
        return float(np.interp(height_m, self.heights_m, self.dbh_cm)) + DBH_CM_PER_M * beyond_m


def law_of(stems: Sequence[Stem], heights_m: Sequence[float], settings: Settings) -> DbhLaw:
    """The curve through the trees that the scan measured well, if there are enough."""
    measured = sorted(
        (height_m, stem.dbh_cm)
        for stem, height_m in zip(stems, heights_m)
        if stem.form == TREE and stem.dbh_source == CIRCLE and (stem.dbh_quality or 0.0) >= TRUSTED_QUALITY
        if stem.dbh_cm and height_m > max(settings.breast_height_m, stem.dbh_cm / STOUTEST_CM_PER_M)
    )
    if not settings.fit_dbh_guess or len(measured) < TREES_PER_POINT:
        return DbhLaw()
    groups = np.array_split(np.array(measured), len(measured) // TREES_PER_POINT)
    heights, dbh = np.array([(settings.breast_height_m, SHOOT_CM), *(np.median(group, axis=0) for group in groups)]).T
    # Chance can make a taller group the thinner. Half-way between the two rising envelopes, the curve never falls.
    rising = (np.maximum.accumulate(dbh) + np.minimum.accumulate(dbh[::-1])[::-1]) / 2
    return DbhLaw(tuple(heights.round(3).tolist()), tuple(rising.round(2).tolist()))


def with_checked_dbh(
    stems: Sequence[Stem], heights_m: Sequence[float], settings: Settings, law: DbhLaw | None = None
) -> list[Stem]:
    """The paper's rule: a DBH under half or over twice what the height suggests is replaced by that value."""
    law = law or law_of(stems, heights_m, settings)
    return [_checked(stem, height_m, law.at(height_m), settings) for stem, height_m in zip(stems, heights_m)]


def _checked(stem: Stem, height_m: float, usual_cm: float, settings: Settings) -> Stem:
    if stem.dbh_source == FIELD:
        return stem
    if height_m <= settings.breast_height_m:
        return replace(stem, dbh_cm=None, dbh_source=None, dbh_quality=None)
    # Just under a sapling's tip, a whorl of twigs or the scan's noise makes a fine ring that no leader could fill.
    stoutest_cm = SHOOT_CM + STOUTEST_CM_PER_M * (height_m - settings.breast_height_m)
    if stem.dbh_cm is not None and not stoutest_cm < stem.dbh_cm < WHORL_CM:
        # A thin ring on a tall tree may be a strip of its bark, and would make its whole crown regeneration.
        tall = usual_cm >= settings.dbh_threshold_cm
        needed = SNAG_QUALITY if tall or stem.dbh_cm > usual_cm else TRUSTED_QUALITY
        trusted = settings.trust_rings and (stem.dbh_quality or 0.0) >= needed
        trusted &= stem.dbh_cm > SLENDEREST_CM_PER_M * height_m or not tall
        if trusted or usual_cm / 2 <= stem.dbh_cm <= usual_cm * 2:
            return stem
    return replace(stem, dbh_cm=round(usual_cm, 1), dbh_source=HEIGHT_RULE, dbh_quality=0.0)
