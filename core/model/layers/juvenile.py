"""The layers of a juvenile stem map."""

from __future__ import annotations

from .definition import PLOT_ID, QUADRANT, Column, LayerSpec

# Values of a patch's `status`
COUNTED, TOO_COARSE, SOLID_FOLIAGE, HIDDEN = "counted", "too_coarse", "solid_foliage", "hidden"

_STEM = (
    PLOT_ID,
    QUADRANT,
    Column("juvenile_id", int, "Juvenile stem", "The stem's number, the same in juvenile_stems and juvenile_axes."),
    Column("patch_id", int, "Patch", "The patch's number."),
    Column("fragments", int, "Fragments", "The number of separate pieces that the stem was joined from."),
    Column("voxels", int, "Voxels", "The number of voxels on the stem's axis: its visible length."),
    Column("lean_deg", float, "Lean (°)", "From the vertical, between the ends of the axis."),
)

JUVENILE_STEMS = LayerSpec(
    "juvenile_stems",
    "Point Z",
    "Juvenile stems",
    "Thin stems in the patches that could be counted: the axis at breast height, and the ground below it.",
    _STEM,
)

JUVENILE_AXES = LayerSpec(
    "juvenile_axes", "LineString Z", "Juvenile axes", "The visible course of each juvenile stem, gaps bridged.", _STEM
)

PATCHES = LayerSpec(
    "patches",
    "MultiPolygon",
    "Patches",
    "Regeneration patches, cut at the plot's edge. Counts are NULL unless the status is counted.",
    (
        PLOT_ID,
        Column("quadrant", str, "Quadrant", "The quadrant that holds most of the patch."),
        Column("patch_id", int, "Patch", "The patch's number."),
        Column("area_m2", float, "Area (m²)", "Horizontal area."),
        Column("stems", int, "Stems", "Juvenile stems in the patch."),
        Column("stems_ha", float, "Stems per ha", "Per hectare of the patch."),
        Column(
            "status",
            str,
            "Status",
            "counted. too_coarse: the points lie too far apart to show thin stems. solid_foliage: foliage or "
            "branches fill the patch. hidden: the scanner saw too little of the stems.",
        ),
        Column(
            "visible_pct",
            float,
            "Stems visible (%)",
            "Share of the counted stems' length below 2 m that was seen. Under 95, expect the count to be low.",
        ),
    ),
)
