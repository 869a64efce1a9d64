"""The layers of a comparison with field records."""

from __future__ import annotations

from .definition import PLOT_ID, QUADRANT, Column, LayerSpec

FOUND, OMITTED, FALSE, NOT_ASSESSED = "found", "omitted", "false", "not_assessed"

_TYPE = Column("type", str, "Type", "established or unestablished.")
_PREDICTED = Column("predicted_class", int, "Predicted class", "The cover class from the scan.")
_REFERENCE = Column("reference_class", int, "Reference class", "The cover class from the field.")
_DIFFERENCE = Column("difference_pct", float, "Difference (%)", "Predicted minus reference, at the class centres.")
_REASON = Column("reason", str, "Reason", "Why it was not assessed.")
_FIELD_ID = Column("field_id", str, "Field id", "The tree's id in the field map, as text.")

COVER_ERRORS = LayerSpec(
    "cover_errors",
    None,
    "Cover errors",
    "The errors of each type of regeneration, beside those of the best constant guess.",
    (
        _TYPE,
        Column("n", int, "Quadrants", "Quadrants that have both a predicted and a reference class."),
        Column("mbe_classes", float, "MBE (classes)", "Mean bias error. Positive where the scan gives more."),
        Column("mae_classes", float, "MAE (classes)", "Mean absolute error."),
        Column("mbe_pct", float, "MBE (%)", "Mean bias error at the class centres, in points of cover."),
        Column("mae_pct", float, "MAE (%)", "Mean absolute error at the class centres, in points of cover."),
        Column("constant_class", int, "Best constant class", "The one class that fits the field records best."),
        Column("constant_mae_classes", float, "Constant MAE (classes)", "The error of always giving that class."),
        Column("constant_mae_pct", float, "Constant MAE (%)", "The same at the class centres."),
    ),
)

COVER_PAIRS = LayerSpec(
    "cover_pairs",
    None,
    "Cover by quadrant",
    "Predicted against reference, for each quadrant and type.",
    (PLOT_ID, QUADRANT, _TYPE, _PREDICTED, _REFERENCE, _DIFFERENCE),
)

COVER_CONFUSION = LayerSpec(
    "cover_confusion",
    None,
    "Confusion matrices",
    "One row for each cell of the matrices.",
    (
        _TYPE,
        _PREDICTED,
        _REFERENCE,
        Column("count", int, "Quadrants", "Quadrants with this pair of classes."),
        _DIFFERENCE,
        Column("weighted_pct", float, "Difference × count (%)", "The difference times the count."),
        Column("error_share_pct", float, "Share of the error (%)", "Scaled so that absolute values sum to 100."),
    ),
)

COVER_UNMATCHED = LayerSpec(
    "cover_unmatched",
    None,
    "Not assessed",
    "Quadrants and field records that have no partner.",
    (PLOT_ID, QUADRANT, _REASON),
)

STEM_MATCHES = LayerSpec(
    "stem_matches",
    "Point",
    "Stem matches",
    "Every field stem, and every mapped stem that has no partner.",
    (
        PLOT_ID,
        Column("status", str, "Status", "found, omitted, false or not_assessed."),
        _REASON,
        _FIELD_ID,
        Column("tree_id", int, "Tree", "The mapped tree's number."),
        Column("field_dbh_cm", float, "Field DBH (cm)", "As the crew measured it."),
        Column("dbh_cm", float, "DBH (cm)", "As the scan gave it."),
        Column("offset_m", float, "Offset (m)", "The distance between the partners."),
    ),
)

STEM_ERRORS = LayerSpec(
    "stem_errors",
    None,
    "Stem errors",
    "Detection and DBH errors over all plots.",
    (
        Column("found", int, "Found", "Field stems that have a partner."),
        Column("omitted", int, "Omitted", "Field stems that have none."),
        Column("false", int, "False", "Mapped stems that have none."),
        Column("recall", float, "Recall", "Found, over found and omitted."),
        Column("precision", float, "Precision", "Found, over found and false."),
        Column("dbh_n", int, "DBH pairs", "Partners that have a DBH from both the scan and the field."),
        Column("dbh_bias_cm", float, "DBH bias (cm)", "The mean of scan minus field."),
        Column("dbh_rmse_cm", float, "DBH RMSE (cm)", "The root mean square of that difference."),
        Column("position_rmse_m", float, "Position RMSE (m)", "The root mean square of the offsets."),
    ),
)

FIELD_STEMS = LayerSpec(
    "field_stems",
    "Point",
    "Field stems",
    "A field stem map as points, which can stand in for detected stems.",
    (
        PLOT_ID,
        Column("tree_id", int, "Tree", "The field id, if all are distinct whole numbers. Otherwise the position."),
        _FIELD_ID,
        Column("dbh_cm", float, "DBH (cm)", "As the crew measured it."),
    ),
)
