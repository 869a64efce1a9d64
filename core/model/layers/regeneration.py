"""The layers of a regeneration map."""

from __future__ import annotations

from .counts import PLOT_COUNT_COLUMNS, STEM_COUNT_COLUMNS
from .definition import PLOT_ID, QUADRANT, Column, LayerSpec

MATURE, ESTABLISHED, UNESTABLISHED = "mature", "established", "unestablished"
REGENERATION_TYPES = (ESTABLISHED, UNESTABLISHED)
CLASSES = (MATURE, *REGENERATION_TYPES)

TREE_ID = Column("tree_id", int, "Tree", "The tree's number, the same in every layer and in the cloud.")
CLASS = Column("class", str, "Class", "mature, established or unestablished.")
AREA = Column("area_m2", float, "Area (m²)", "Horizontal area.")
HEIGHT = Column("height_m", float, "Height (m)", "The highest point of the tree, above its foot.")
DBH = Column("dbh_cm", float, "DBH (cm)", "Diameter at breast height. NULL for trees that do not reach it.")
DBH_SOURCE = Column(
    "dbh_source",
    str,
    "DBH source",
    "circle: a ring of points. height: estimated from the tree's height. field: given by the user.",
)
DBH_QUALITY = Column("dbh_quality", float, "DBH quality", "From 0, a guess, to 1, a full and clean ring.")
DBH_SCAN = Column(
    "dbh_scan_cm", float, "DBH from the scan (cm)", "Where dbh_cm differs from this, it counts as a field value."
)
STEM_SOURCE = Column(
    "stem_source", str, "Found by", "opening: a visible stem. rooted: vegetation that rises from the ground. user."
)
FORM = Column("form", str, "Form", "tree, shrub, herb, deadwood, rock or artefact. Only trees are regeneration.")
FORM_CONFIDENCE = Column(
    "form_confidence", float, "Form confidence", "From 0 to 1. NULL where trees were not told from other things."
)
SPECIES = Column("species", str, "Species", "From a field stem map or an edit. The scan does not tell it.")
DOUBTFUL = Column("doubtful", bool, "Doubtful", "Its form or class is in doubt: check it first.")
DOUBT = Column("doubt", str, "Doubt", "Why: form, weak_dbh, dbh_near_threshold, height_near_threshold or no_points.")
EDITED = Column("edited", str, "Set by the user", "The columns that the user has set or confirmed, between commas.")
EXTRAPOLATED = Column(
    "volume_extrapolated_pct",
    float,
    "Volume extrapolated (%)",
    "The share of the volume that lies below the lowest section or above the highest.",
)
MAPPED_AS = Column(
    "mapped_as", str, "Mapped as", "Tells the program which cloud a stem came from, and which values you have changed."
)

_UNSORTED = "NULL where trees were not told from other things."
_LOW = "The cover without the trees in doubt, less the usual error."
_HIGH = "The cover with all that could be of this class, plus the usual error and what may be hidden."
_COVER = (
    Column("established_pct", float, "Established cover (%)", "Share under established regeneration."),
    Column("established_class", int, "Established cover class", "Its cover class, counted from 1."),
    Column("established_low_pct", float, "Established cover, low (%)", _LOW),
    Column("established_high_pct", float, "Established cover, high (%)", _HIGH),
    Column("unestablished_pct", float, "Unestablished cover (%)", "Share under unestablished regeneration."),
    Column("unestablished_class", int, "Unestablished cover class", "Its cover class, counted from 1."),
    Column("unestablished_low_pct", float, "Unestablished cover, low (%)", _LOW),
    Column("unestablished_high_pct", float, "Unestablished cover, high (%)", _HIGH),
    Column("scanned_pct", float, "Scanned (%)", "Share of the understory that the scan reached."),
    Column("juvenile_stems_ha", float, "Juvenile stems per ha", "NULL unless juvenile stems were counted."),
    Column("shrub_pct", float, "Shrub cover (%)", f"Share under shrubs above the floor. {_UNSORTED}"),
    Column("herb_pct", float, "Herb cover (%)", f"Share under herbs and ferns above the floor. {_UNSORTED}"),
    Column("deadwood_pct", float, "Dead wood cover (%)", f"Share under dead wood above the floor. {_UNSORTED}"),
    Column("undecided_pct", float, "Undecided cover (%)", f"Share under plants whose form is in doubt. {_UNSORTED}"),
)

PLOTS = LayerSpec(
    "plots",
    "MultiPolygon",
    "Plots",
    "Each plot's cover and stem counts. Figures are NULL where the scan did not reach.",
    (
        PLOT_ID,
        AREA,
        *_COVER,
        Column("mature_stems_ha", float, "Mature stems per ha", "Mature trees that stand in the plot."),
        Column("established_stems_ha", float, "Established stems per ha", "Established regeneration."),
        Column("unestablished_stems_ha", float, "Unestablished stems per ha", "Unestablished regeneration."),
        Column("basal_area_m2_ha", float, "Basal area (m²/ha)", "Of all trees that have a DBH."),
        Column("volume_m3_ha", float, "Stem volume (m³/ha)", "Of the mature trees that stand in the plot."),
        EXTRAPOLATED,
        *PLOT_COUNT_COLUMNS,
    ),
)

QUADRANTS = LayerSpec(
    "quadrants",
    "MultiPolygon",
    "Quadrants",
    "Each quadrant's cover. Figures are NULL where the scan did not reach.",
    (PLOT_ID, QUADRANT, Column("compass", str, "Compass", "NE, SE, SW or NW, in the plot's own axes."), AREA, *_COVER),
)

REGENERATION = LayerSpec(
    "regeneration",
    "MultiPolygon",
    "Regeneration",
    "Footprints, cut at the quadrants' edges. Their area over the quadrant's is the cover.",
    (PLOT_ID, QUADRANT, Column("type", str, "Type", "established or unestablished."), AREA),
)

STEMS = LayerSpec(
    "stems",
    "Point Z",
    "Stems",
    "Trees that stand in the plot: the centre at breast height (the foot, if shorter), and the ground at the foot.",
    (
        PLOT_ID,
        TREE_ID,
        QUADRANT,
        CLASS,
        HEIGHT,
        DBH,
        DBH_SOURCE,
        DBH_QUALITY,
        DBH_SCAN,
        STEM_SOURCE,
        DOUBTFUL,
        DOUBT,
        Column("azimuth_deg", float, "Azimuth (°)", "From the plot's centre, clockwise from the scan's grid north."),
        Column("azimuth_gon", float, "Azimuth (gon)", "The same, with 400 to the circle."),
        Column("distance_m", float, "Distance (m)", "Horizontal, from the plot's centre."),
        Column("nfi_tally", bool, "NFI tally tree", "DBH ≥ 12 cm within 200 m², or ≥ 36 cm within 500 m²."),
        FORM,
        FORM_CONFIDENCE,
        SPECIES,
        EDITED,
        Column("volume_m3", float, "Stem volume (m³)", "Of a mature tree, over bark, from the ground to the tip."),
        EXTRAPOLATED,
        Column("lean_deg", float, "Lean (°)", "Of a mature stem's lowest 7 m, from the vertical."),
        Column("d7_cm", float, "Diameter at 7 m (cm)", "NULL where the bark was not seen there."),
        MAPPED_AS,
        *STEM_COUNT_COLUMNS,
    ),
)

OTHERS = LayerSpec(
    "others",
    "MultiPolygon",
    "Other things",
    "Footprints of the shrubs, herbs, dead wood, rock and artefacts above the floor, cut at the plot's edge.",
    (
        PLOT_ID,
        Column("tree_id", int, "Number", "From the same series as the trees'. In the cloud it is other_id."),
        FORM,
        FORM_CONFIDENCE,
        Column("height_m", float, "Height (m)", "Its highest point above the ground."),
        AREA,
        DOUBTFUL,
        DOUBT,
        EDITED,
    ),
)

CROWNS = LayerSpec(
    "crowns",
    "MultiPolygon",
    "Crowns",
    "The whole outline, seen from above, of each tree that stands in the plot or reaches over it.",
    (PLOT_ID, TREE_ID, CLASS, HEIGHT, AREA),
)
