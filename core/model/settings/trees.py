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
    breast_height_uphill: bool = setting(
        False,
        "Breast height from uphill",
        "Counts breast height from the ground on the uphill side of a stem, not from the middle of its foot.",
    )
    breast_height_along_stem: bool = setting(
        False, "Breast height along the stem", "Takes breast height along a leaning or bent stem, not straight up."
    )
    floor_m: float = setting(
        0.5, "Vegetation floor", "Anything lower counts as herbs, and gives no cover.", unit="m", bounds=(0.1, 0.9)
    )
    voxel_m: float = setting(
        0.1, "Voxel size", "The cell size for finding stems and separating trees.", unit="m", bounds=(0.05, 0.3)
    )
    flatten: bool = setting(
        False,
        "Flatten the terrain",
        "Works on heights above the ground in place of elevations, which shears the crowns on a slope.",
        published=True,
    )


@dataclass(frozen=True)
class StemSettings:
    opening: str = setting(
        "graded",
        "Opening",
        "binary keeps the voxels into which a whole line fits. graded measures how far each line stands out from "
        "its surroundings, and so also finds thin, sparse and half-hidden stems.",
        choices=("graded", "binary"),
        published="binary",
    )
    line_voxels: int = setting(
        21, "Line length", "The length of the 17 lines of the binary opening.", unit="voxels", bounds=(5, 61)
    )
    seed_clumps: bool = setting(
        True,
        "Seed clumps",
        "Also takes clumps that rise from the ground as trees, where they are too short or bushy to show a stem.",
        published=False,
    )
    stemless_trees: bool = setting(
        False,
        "Trees without a stem",
        "Takes each piece of vegetation that rises from the floor and touches no stem as one tree. "
        "“Seed clumps” replaces it.",
        published=True,
    )
    split_forks: bool = setting(
        False, "Split forks", "Counts each stem of a tree that forks below breast height as a tree of its own."
    )


@dataclass(frozen=True)
class DiameterSettings:
    refine_circles: bool = setting(
        True,
        "Refine circles",
        "Fits cylinders to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.",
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
    weigh_paths: bool = setting(
        True, "Weigh paths", "Lets paths rise cheaply in the canopy, and makes a change of foliage density dear."
    )
    smooth_labels: bool = setting(
        False, "Smooth labels", "Moves the borders between trees with a Markov random field.", published=True
    )
    trim_crowns: bool = setting(
        True,
        "Trim small crowns",
        "Gives foliage outside the bulk of a small tree's crown to the larger trees that touch it.",
        published=False,
    )
    remove_deadwood: bool = setting(
        True, "Leave out dead wood", "Keeps logs, stumps and rocks out of the trees.", published=False
    )
    stem_sections: bool = setting(
        True,
        "Measure up the stem",
        "Gives mature trees a diameter every 0.5 m, as far up as their bark is seen, and a volume.",
        published=False,
    )
