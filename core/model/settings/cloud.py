"""Settings for preparing the cloud."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


@dataclass(frozen=True)
class CloudSettings:
    remove_noise: bool = setting(True, "Remove noise", "Drops points that float alone in the air or under the ground.")
    thinning: str = setting(
        "graded",
        "Thinning",
        "graded keeps a point per 1 cm around breast height, per 2 cm in the understory and per 5 cm elsewhere. "
        "uniform keeps a point per cubic centimetre of all vegetation, and needs much more memory.",
        choices=("graded", "uniform"),
        published="uniform",
    )
