"""The layers of a comparison of two surveys. All lie in the older survey's frame."""

from __future__ import annotations

from dataclasses import replace

from .alignment import ALIGNMENT
from .definition import PLOT_ID, QUADRANT, Column, LayerSpec
from .inventory import STRATUM, SUMMARY

SURVIVOR, NEW, LOST, HIDDEN = FATES = ("survivor", "new", "lost", "hidden")
# Why a tree is hidden
OUTSIDE, SHADOW, VEGETATION, UNKNOWN = "outside", "shadow", "vegetation", "unknown"
GAINED = "gained"

_HIDDEN_TOO = "The change if every doubt and every hidden tree counts that way."
_CHANGE = "Newer less older, as a share of the compared area."
_COVER = (
    Column("compared_pct", float, "Compared (%)", "The share of the area that both scans saw."),
    Column("established_old_pct", float, "Established, older (%)", "Its cover of the compared area."),
    Column("established_new_pct", float, "Established, newer (%)", "Its cover of the compared area."),
    Column("established_change_pct", float, "Established, change (points)", _CHANGE),
    Column("established_change_low_pct", float, "Established, lowest change (points)", _HIDDEN_TOO),
    Column("established_change_high_pct", float, "Established, highest change (points)", _HIDDEN_TOO),
    Column("unestablished_old_pct", float, "Unestablished, older (%)", "Its cover of the compared area."),
    Column("unestablished_new_pct", float, "Unestablished, newer (%)", "Its cover of the compared area."),
    Column("unestablished_change_pct", float, "Unestablished, change (points)", _CHANGE),
    Column("unestablished_change_low_pct", float, "Unestablished, lowest change (points)", _HIDDEN_TOO),
    Column("unestablished_change_high_pct", float, "Unestablished, highest change (points)", _HIDDEN_TOO),
)
MOTION_COLUMNS = ("turn_deg", "shift_east_m", "shift_north_m", "partners", "rmse_m")

STEM_CHANGES = LayerSpec(
    "stem_changes",
    "Point",
    "Fates of trees",
    "Each tree of either survey, and what became of it.",
    (
        PLOT_ID,
        Column("old_tree_id", int, "Tree, older", "Its number in the older map."),
        Column("new_tree_id", int, "Tree, newer", "Its number in the newer map."),
        QUADRANT,
        Column("fate", str, "Fate", "survivor, new, lost, or hidden if the other scan cannot tell."),
        Column(
            "reason",
            str,
            "Why hidden",
            "outside the other survey; in its shadow; vegetation stands there that may be this tree; or unknown.",
        ),
        Column("old_class", str, "Class, older", "mature, established or unestablished."),
        Column("new_class", str, "Class, newer", "mature, established or unestablished."),
        Column("doubtful", bool, "Doubtful", "The tree is in doubt in one of the maps."),
        Column("old_height_m", float, "Height, older (m)", "As in that map."),
        Column("new_height_m", float, "Height, newer (m)", "As in that map."),
        Column("height_growth_m", float, "Height growth (m)", "Over the whole period."),
        Column("old_dbh_cm", float, "DBH, older (cm)", "As in that map."),
        Column("new_dbh_cm", float, "DBH, newer (cm)", "As in that map."),
        Column("dbh_growth_cm", float, "DBH growth (cm)", "NULL unless both are field values or good rings."),
        Column("residual_m", float, "Residual (m)", "The distance to its partner."),
    ),
)

COVER_CHANGES = LayerSpec(
    "cover_changes",
    "MultiPolygon",
    "Change by quadrant",
    "The older survey's quadrants. Figures are NULL where too little was seen twice.",
    (PLOT_ID, QUADRANT, *_COVER),
)

PLOT_CHANGES = LayerSpec(
    "plot_changes",
    "MultiPolygon",
    "Change by plot",
    "The older survey's plots: the change of cover, the fates, and how the newer survey was moved to fit.",
    (
        PLOT_ID,
        STRATUM,
        *_COVER,
        Column("survivor_stems", int, "Survivors", "The number of trees with this fate."),
        Column("new_stems", int, "New trees", "The number of trees with this fate."),
        Column("lost_stems", int, "Lost trees", "The number of trees with this fate."),
        Column("hidden_stems", int, "Hidden trees", "The number of trees with this fate."),
        *(column for column in ALIGNMENT.columns if column.name in MOTION_COLUMNS),
    ),
)

FOOTPRINT_CHANGES = LayerSpec(
    "footprint_changes",
    "MultiPolygon",
    "Cover gained and lost",
    "Ground that regeneration of a type covers in only one survey, within the compared area.",
    (
        PLOT_ID,
        Column("type", str, "Type", "established or unestablished."),
        Column("change", str, "Change", "gained or lost."),
        Column("area_m2", float, "Area (m²)", "Horizontal area."),
    ),
)

COUNT_CHANGES = LayerSpec(
    "count_changes",
    None,
    "Change of counts",
    "Trees of known fate in the compared area: by class, and by the size classes of the maps' protocol.",
    (
        PLOT_ID,
        Column("protocol", str, "Protocol", "NULL for the classes mature, established and unestablished."),
        Column("size_class", str, "Size class", "The class's name."),
        Column("old_stems", int, "Stems, older", "Survivors and lost trees that were of this class."),
        Column("new_stems", int, "Stems, newer", "Survivors and new trees that are of this class."),
        Column("change_stems", int, "Change", "Newer less older."),
        Column("change_low_stems", int, "Lowest change", "If the older survey's hidden trees are all lost."),
        Column("change_high_stems", int, "Highest change", "If the newer survey's hidden trees are all new."),
        Column("change_stems_ha", float, "Change per ha", "Of the compared area."),
    ),
)

CHANGE_SUMMARY = replace(
    SUMMARY,
    name="change_summary",
    label="Mean change",
    help="Means of the plots' own changes, so that the standard error is that of paired plots.",
    columns=tuple(
        replace(column, help="The change that is averaged. Its name holds the unit.")
        if column.name == "figure"
        else column
        for column in SUMMARY.columns
        if column.name != "plots_partial"
    ),
)

CHANGE_SPECS = (STEM_CHANGES, COVER_CHANGES, PLOT_CHANGES, FOOTPRINT_CHANGES, COUNT_CHANGES, CHANGE_SUMMARY)
