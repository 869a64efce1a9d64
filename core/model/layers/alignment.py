"""The layers that record how a scan was aligned."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec

ALIGNMENT = LayerSpec(
    "alignment",
    "Point",
    "Alignment",
    "At each plot's centre: how the scan was turned and shifted to lie on the stem map.",
    (
        PLOT_ID,
        Column("reference", str, "Stem map", "The field stem map or the older survey."),
        Column("turn_deg", float, "Turn (°)", "Clockwise, about the plot's centre."),
        Column("shift_east_m", float, "Shift east (m)", "How far the scan was moved at the plot's centre."),
        Column("shift_north_m", float, "Shift north (m)", "How far the scan was moved at the plot's centre."),
        Column("partners", int, "Partners", "Stems of the map that were found in the scan."),
        Column("reference_stems", int, "Stems in the map", "With a partner or without."),
        Column("rmse_m", float, "Residual, RMS (m)", "The root mean square of the distances between partners."),
        Column("turn_error_deg", float, "Error of the turn (°)", "Its standard error, from the residuals."),
        Column("shift_error_m", float, "Error of the shift (m)", "Its standard error, from the residuals."),
        Column("chance", float, "Chance", "How likely so good a fit is by chance, at most."),
    ),
)

ALIGNMENT_STEMS = LayerSpec(
    "alignment_stems",
    "Point",
    "Alignment stems",
    "The stems of the field stem map, each with the way to its partner in the aligned scan.",
    (
        PLOT_ID,
        Column("field_id", str, "Field id", "The tree's id in the field stem map."),
        Column("has_partner", bool, "Has a partner", "The stem was found in the scan, and helped to place it."),
        Column("residual_m", float, "Residual (m)", "The distance to its partner."),
        Column("residual_east_m", float, "Residual east (m)", "From the field stem to its partner."),
        Column("residual_north_m", float, "Residual north (m)", "From the field stem to its partner."),
        Column("field_dbh_cm", float, "Field DBH (cm)", "As the crew recorded it."),
        Column("scan_dbh_cm", float, "Partner's DBH (cm)", "As measured for the alignment."),
    ),
)

ALIGNMENT_SPECS = (ALIGNMENT, ALIGNMENT_STEMS)
