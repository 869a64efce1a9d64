"""Settings for finding, measuring and separating trees."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


@dataclass(frozen=True)
class TreeSettings:
    """Shared by all stages. Give each stage of a chain the same values."""

    breast_height_m: float = setting(
        1.3, "Breast height", "The height at which stems are placed and measured.", unit="m", bounds=(1.0, 2.0)
    )
    floor_m: float = setting(
        0.5, "Vegetation floor", "Anything lower counts as herbs, and gives no cover.", unit="m", bounds=(0.1, 0.9)
    )
    voxel_m: float = setting(
        0.1, "Voxel size", "The cell size for finding stems and separating trees.", unit="m", bounds=(0.05, 0.3)
    )


@dataclass(frozen=True)
class StemSettings:
    line_voxels: int = setting(
        21, "Line length", "The length of the 17 lines that the opening fits into stems.", unit="voxels", bounds=(5, 61)
    )


@dataclass(frozen=True)
class DiameterSettings:
    refine_circles: bool = setting(
        True,
        "Refine circles",
        "Fits the Hough circle to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.",
        published=False,
    )


@dataclass(frozen=True)
class SegmentationSettings:
    labelling: str = setting(
        "paths",
        "Labelling",
        "paths gives each voxel to the stem it is best connected to. spectral uses the stem-constrained embedding.",
        choices=("paths", "spectral"),
        published="spectral",
    )
