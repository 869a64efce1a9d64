"""The DBH of a tree whose stem gave no ring that can be trusted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...model.settings import Settings
from ...model.stem import FIELD, HEIGHT_RULE, Stem

# The mean ratio of DBH to height in the Swiss inventory, 0.014 (Heinzel and Ginzler 2019, section 3.5)
DBH_CM_PER_M = 1.4
TRUSTED_QUALITY = 0.45
# Twigs pass for a ring that is too wide, never for one too narrow, so a snag needs a better ring than a pole.
SNAG_QUALITY = 0.7


def with_checked_dbh(stems: Sequence[Stem], heights_m: Sequence[float], settings: Settings) -> list[Stem]:
    """The paper's rule: a DBH under half or over twice what the height suggests is replaced by that value."""
    return [_checked(stem, height_m, settings) for stem, height_m in zip(stems, heights_m)]


def _checked(stem: Stem, height_m: float, settings: Settings) -> Stem:
    if stem.dbh_source == FIELD:
        return stem
    if height_m <= settings.breast_height_m:
        return replace(stem, dbh_cm=None, dbh_source=None, dbh_quality=None)
    usual_cm = DBH_CM_PER_M * height_m
    if stem.dbh_cm is not None:
        needed = SNAG_QUALITY if stem.dbh_cm > usual_cm else TRUSTED_QUALITY
        trusted = settings.trust_rings and (stem.dbh_quality or 0.0) >= needed
        if trusted or usual_cm / 2 <= stem.dbh_cm <= usual_cm * 2:
            return stem
    return replace(stem, dbh_cm=round(usual_cm, 1), dbh_source=HEIGHT_RULE, dbh_quality=0.0)
