"""The layers and columns of counts by a protocol, of stocking, and of figures by species."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec

# Values of `status` and `reason`
COMPLETE, PARTIAL, NOT_COUNTED = "complete", "partial", "not_counted"
BELOW_FLOOR, NO_SEEDLINGS, HIDDEN, OUTSIDE_SCAN = "below_floor", "no_seedlings", "hidden", "outside_scan"

SUBPLOT = Column("subplot", str, "Subplot", "The subplot's name in the protocol.")
SIZE_CLASS = Column("size_class", str, "Size class", "The class's name in the protocol.")
STATUS = Column("status", str, "Status", "complete; partial, so that the figures are too low; or not_counted.")
_REASON = Column(
    "reason",
    str,
    "Reason",
    "Why it is not complete: below_floor, hidden, outside_scan, or no_seedlings where “Seed clumps” is off.",
)
_LIMITS = Column("limits", str, "Limits", "The class's limits of height (h) and DBH (d).")
_STEMS = Column("stems", int, "Stems", "The trees that are tallied. NULL if the scan cannot count them.")
_STEMS_HA = Column("stems_ha", float, "Stems per ha", "By the protocol's estimator.")
_STEMS_ACRE = Column("stems_acre", float, "Stems per acre", "Only if the protocol has US units.")
_BASAL_AREA = Column("basal_area_m2_ha", float, "Basal area (m²/ha)", "By the protocol's estimator.")
_MEAN_HEIGHT = Column("mean_height_m", float, "Mean height (m)", "Of the trees that are tallied.")
_AREA = Column("area_m2", float, "Area (m²)", "Horizontal area.")
_SPECIES = Column("species", str, "Species", "NULL stands for all trees of unknown species.")
_SHARE = Column("share_pct", float, "Share of stems (%)", "Of all species, the unknown included.")

STEM_COUNT_COLUMNS = (
    Column("size_class", str, "Size class", "Its class in the protocol, whether it is tallied or not."),
    Column("tallied", bool, "Tallied", "It stands in a subplot in which its class is counted."),
    Column("subplot", str, "Subplot", "Where it is tallied."),
    Column("stems_ha", float, "Stems per ha", "How many stems per hectare it stands for in the plot's figures."),
    Column("well_spaced", bool, "Well spaced", "It is one of the young trees that count as stocking."),
)

PLOT_COUNT_COLUMNS = (
    Column("tally_stems_ha", float, "Tally trees per ha", "The protocol's larger trees, by its own estimator."),
    Column("tally_basal_area_m2_ha", float, "Basal area of tally trees (m²/ha)", "By the protocol's estimator."),
    Column("tally_status", str, "Status of the tally", STATUS.help),
    Column("well_spaced_stems_ha", float, "Well-spaced stems per ha", "NULL unless stocking was asked for."),
    Column("gap_pct", float, "Gaps (%)", "The share of the plot in the layer gaps."),
)

SUBPLOTS = LayerSpec(
    "subplots",
    "Polygon",
    "Subplots",
    "Where the protocol counts trees. An angle count is drawn as far as it is followed.",
    (
        PLOT_ID,
        SUBPLOT,
        Column("protocol", str, "Protocol", "The protocol's name."),
        Column("size_classes", str, "Size classes", "The classes that are counted in it."),
        _AREA,
        Column("radius_m", float, "Radius (m)", "Horizontal, with no slope correction."),
        Column("basal_area_factor", float, "Basal area factor (m²/ha)", "Only for an angle count."),
        Column("distance_m", float, "Distance (m)", "Horizontal, from the plot's centre."),
        Column("azimuth_deg", float, "Azimuth (°)", "From the plot's centre, clockwise from the plots' grid north."),
        Column("scanned_pct", float, "Scanned (%)", "Share of the understory that the scan reached."),
        Column("assumed", str, "Assumed", "What the protocol's sources do not confirm."),
    ),
)

COUNTS = LayerSpec(
    "counts",
    None,
    "Counts by subplot",
    "The trees of each size class in each subplot in which the protocol counts it.",
    (
        *(PLOT_ID, SUBPLOT, SIZE_CLASS, _LIMITS, _STEMS, _STEMS_HA, _STEMS_ACRE, _BASAL_AREA, _MEAN_HEIGHT),
        Column("score", str, "Score", "The range that holds the count, where crews score and do not count."),
        STATUS,
        _REASON,
    ),
)

PLOT_COUNTS = LayerSpec(
    "plot_counts",
    None,
    "Counts by plot",
    "Each size class over those of a plot's subplots in which it could be counted, beside the whole plot's figures.",
    (
        *(PLOT_ID, SIZE_CLASS, _LIMITS, _STEMS, _STEMS_HA, _STEMS_ACRE, _BASAL_AREA, _MEAN_HEIGHT, STATUS, _REASON),
        Column("plot_stems_ha", float, "Stems per ha, whole plot", "From all trees of the class in the plot."),
        Column("plot_basal_area_m2_ha", float, "Basal area, whole plot (m²/ha)", "From the same trees."),
        Column("plot_status", str, "Status, whole plot", STATUS.help),
    ),
)

GAPS = LayerSpec(
    "gaps",
    "Polygon",
    "Gaps",
    "Scanned ground with no young or mature tree within the minimum distance: where there is room to plant.",
    (PLOT_ID, _AREA),
)

SPECIES_COVER = LayerSpec(
    "species_cover",
    None,
    "Cover by species",
    "Each plot's cover and stems by species. Crowns overlap, so the covers can add up to more than the plot's.",
    (
        PLOT_ID,
        _SPECIES,
        Column("established_pct", float, "Established cover (%)", "Share under established regeneration."),
        Column("established_class", int, "Established cover class", "Its cover class, counted from 1."),
        Column("unestablished_pct", float, "Unestablished cover (%)", "Share under unestablished regeneration."),
        Column("unestablished_class", int, "Unestablished cover class", "Its cover class, counted from 1."),
        Column("mature_stems_ha", float, "Mature stems per ha", "Mature trees that stand in the plot."),
        Column("established_stems_ha", float, "Established stems per ha", "Established regeneration."),
        Column("unestablished_stems_ha", float, "Unestablished stems per ha", "Unestablished regeneration."),
        Column("basal_area_m2_ha", float, "Basal area (m²/ha)", "Of all trees that have a DBH."),
        _SHARE,
    ),
)

SPECIES_COUNTS = LayerSpec(
    "species_counts",
    None,
    "Counts by species",
    "The layer plot_counts, divided by species.",
    (PLOT_ID, SIZE_CLASS, _SPECIES, _STEMS, _STEMS_HA, _STEMS_ACRE, _BASAL_AREA, _MEAN_HEIGHT, _SHARE, STATUS),
)

PROTOCOL_SPECS = (SUBPLOTS, COUNTS, PLOT_COUNTS)
# A map has these only with a protocol, with stocking, or once a tree has a species.
OPTIONAL_SPECS = (*PROTOCOL_SPECS, GAPS, SPECIES_COVER, SPECIES_COUNTS)


def asked_specs(protocol: str | None, stocking_spacing_m: float | None) -> tuple[LayerSpec, ...]:
    """The layers that these two settings add to a map."""
    return (*(PROTOCOL_SPECS if protocol else ()), *((GAPS,) if stocking_spacing_m else ()))
