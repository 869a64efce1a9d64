"""Settings for classing trees and their cover."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import InputError
from ..translation import tr
from .definition import setting

# The lowest whole per cent of each class but the first
CLASS_BREAKS = {"paper": (1, 6, 16, 26, 51, 76), "nfi": (1, 5, 10, 26, 51, 76)}


@dataclass(frozen=True)
class CoverClassSettings:
    cover_classes: str = setting(
        "paper",
        "Cover classes",
        "paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: the Swiss NFI's <1, 1–4, 5–9, 10–25, 26–50, "
        "51–75, 76–100 %. Your own class breaks override both.",
        choices=tuple(CLASS_BREAKS),
    )
    class_breaks: str | None = setting(
        None,
        "Own class breaks",
        "The lowest whole per cent of each class from the second on, such as 1, 10, 25, 50.",
        kind=str,
    )

    def cover_breaks(self) -> tuple[int, ...]:
        """The lowest whole per cent of each class from the second on."""
        if not self.class_breaks:
            return CLASS_BREAKS[self.cover_classes]
        words = re.split(r"[,;\s]+", self.class_breaks.strip())
        breaks = tuple(int(word) if re.fullmatch("[0-9]{1,3}", word) else 0 for word in words)
        if breaks[0] < 1 or breaks[-1] > 100 or any(a >= b for a, b in zip(breaks, breaks[1:])):
            message = tr(
                "The class breaks “{breaks}” cannot be used. Give rising whole numbers from 1 to 100, "
                "such as 1, 10, 25, 50."
            )
            raise InputError(message.format(breaks=self.class_breaks))
        return breaks

    def cover_class(self, cover_pct: float) -> int:
        """The class, counted from 1, of a cover that is first rounded half up to whole per cent."""
        return 1 + sum(cover_pct >= low - 0.5 for low in self.cover_breaks())


@dataclass(frozen=True)
class CoverSettings(CoverClassSettings):
    dbh_threshold_cm: float = setting(
        12.0, "DBH threshold", "Trees of this DBH or more are mature.", unit="cm", bounds=(1, 100)
    )
    established_height_m: float = setting(
        1.3, "Height of establishment", "Regeneration taller than this is established.", unit="m", bounds=(0.2, 5)
    )
    fit_dbh_guess: bool = setting(
        True,
        "Guess DBH from the scan's trees",
        "Where a stem cannot be measured, takes the DBH of the well-measured trees of like height, if there are "
        "enough, in place of 0.014 × height.",
        published=False,
    )
    trust_rings: bool = setting(
        True,
        "Trust good rings",
        "A DBH under half or over twice 0.014 × height is replaced by that value. With this on, only a weak DBH is, "
        "so that slender poles and snags keep theirs.",
        published=False,
    )
    rasters: bool = setting(
        True,
        "Rasters of the scan",
        "Writes the understory's height and a slice at breast height into a folder beside the map, to check it by.",
    )
