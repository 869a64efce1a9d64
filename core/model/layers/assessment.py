"""The layers of a comparison with field records."""

from __future__ import annotations

from .counts import SIZE_CLASS, STATUS
from .definition import PLOT_ID, QUADRANT, Column, LayerSpec

FOUND, OMITTED, FALSE, NOT_ASSESSED = "found", "omitted", "false", "not_assessed"

_TYPE = Column("type", str, "Type", "established or unestablished.")
_PREDICTED = Column("predicted_class", int, "Predicted class", "The cover class from the scan.")
_REFERENCE = Column("reference_class", int, "Reference class", "The cover class from the field.")
_DIFFERENCE = Column("difference_pct", float, "Difference (%)", "Predicted minus reference, at the class centres.")
_REASON = Column("reason", str, "Reason", "Why it was not assessed.")
FIELD_ID = Column("field_id", str, "Field id", "The tree's id in the field map, as text.")
FIELD_DBH = Column("field_dbh_cm", float, "Field DBH (cm)", "As the crew measured it.")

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
        FIELD_ID,
        Column("tree_id", int, "Tree", "The mapped tree's number."),
        FIELD_DBH,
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
        FIELD_ID,
        Column("dbh_cm", float, "DBH (cm)", "As the crew measured it."),
        Column("species", str, "Species", "As the crew wrote it. Their other columns follow, as field_…"),
    ),
)

COUNT_ERRORS = LayerSpec(
    "count_errors",
    None,
    "Count errors",
    "The errors of each size class, in stems per subplot or, if the crew's counts are by plot, per plot.",
    (
        SIZE_CLASS,
        Column("n", int, "Counts compared", "Counts that both the scan and the crew have."),
        Column("n_partial", int, "Of these, counted in part", "The scan's count is known to be too low."),
        Column("field_stems", int, "Stems, field", "As the crew counted them."),
        Column("scan_stems", int, "Stems, scan", "As the scan gave them."),
        Column("bias_stems", float, "Bias (stems)", "The mean of scan minus field."),
        Column("bias_se_stems", float, "Standard error of the bias", "Between plots. NULL for fewer than two."),
        Column("mae_stems", float, "MAE (stems)", "Mean absolute error."),
        Column("close_pct", float, "Close (%)", "The share of counts within 15 % or one stem of the crew's."),
    ),
)

COUNT_PAIRS = LayerSpec(
    "count_pairs",
    None,
    "Counts against the field",
    "Each count of the scan beside the crew's.",
    (
        PLOT_ID,
        Column("subplot", str, "Subplot", "NULL for all of the plot's subplots together."),
        SIZE_CLASS,
        Column("field_stems", int, "Stems, field", "As the crew counted them."),
        Column("scan_stems", int, "Stems, scan", "As the scan gave them."),
        Column("difference", int, "Difference", "Scan minus field."),
        STATUS,
        _REASON,
    ),
)
