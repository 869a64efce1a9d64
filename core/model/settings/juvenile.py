"""Settings for counting thin stems in dense patches."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


@dataclass(frozen=True)
class JuvenileSettings:
    juvenile_voxel_m: float = setting(
        0.05, "Juvenile voxel size", "Stems closer than two voxels count as one.", unit="m", bounds=(0.03, 0.1)
    )
    juvenile_top_m: float = setting(
        3.5, "Top of the stem band", "Juvenile stems are traced from the floor to here.", unit="m", bounds=(2.5, 4)
    )
    cone_threshold: int = setting(
        5,
        "Cone filter threshold",
        "A voxel stays if the upright double cone around it holds more filled voxels than this.",
        unit="voxels",
        bounds=(0, 50),
    )
    aggregation_threshold: float = setting(
        0.01,
        "Aggregation threshold",
        "Fragments are joined while extent × straightness × gap factor is above this.",
        bounds=(0, 1),
    )
    juvenile_min_voxels: int = setting(
        20, "Shortest juvenile stem", "The least visible length of a stem's axis.", unit="voxels", bounds=(5, 100)
    )
    juvenile_rules: str = setting(
        "rooted",
        "Juvenile stem rules",
        "rooted separates stems that touch, joins fragments by their direction, and leaves out side branches. "
        "length thins the scan to the paper's sampling, takes one axis from each fragment, and counts whatever is "
        "long enough.",
        choices=("rooted", "length"),
        published="length",
    )
