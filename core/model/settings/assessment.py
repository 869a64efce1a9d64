"""Settings for comparing results with field records. They are no part of a run's settings."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting, settings_of


@dataclass(frozen=True)
class FieldMapSettings:
    azimuth_unit: str = setting(
        "auto",
        "Azimuth unit",
        "auto takes it from the column's name: azimuth_gon or azimuth_deg.",
        choices=("auto", "gon", "degrees"),
        advanced=False,
    )
    north_offset_deg: float = setting(
        0.0,
        "Compass offset",
        "Added to each azimuth: the angle from grid north, clockwise, to the crew's north.",
        unit="°",
        bounds=(-180, 180),
    )

    def __post_init__(self) -> None:
        for entry in settings_of(type(self)):
            object.__setattr__(self, entry.name, entry.checked(getattr(self, entry.name)))


@dataclass(frozen=True)
class MatchDistanceSettings(FieldMapSettings):
    match_distance_m: float = setting(
        0.5,
        "Matching distance",
        "How far apart a field stem and a mapped stem may be.",
        unit="m",
        bounds=(0.01, 10),
        advanced=False,
    )


@dataclass(frozen=True)
class StemMatchSettings(MatchDistanceSettings):
    min_dbh_cm: float = setting(
        0.0,
        "Smallest DBH recorded",
        "The crew's calliper limit. Thinner stems count as neither omitted nor false.",
        unit="cm",
        bounds=(0, 200),
        advanced=False,
    )
    survey_radius_m: float = setting(
        0.0,
        "Survey radius",
        "How far from the plot's centre the crew recorded stems. 0 means the whole plot.",
        unit="m",
        bounds=(0, 500),
    )
