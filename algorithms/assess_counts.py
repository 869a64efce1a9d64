"""regenscan:assesscounts"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core
from ..core.model.layers.assessment import COUNT_ERRORS, COUNT_PAIRS
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.references import add_field_table, add_result, add_summary, read_result, summary_output
from .common.results import add_geopackage, checked_output, written_outputs

_SPECS = (COUNT_ERRORS, COUNT_PAIRS)


class AssessCounts(Algorithm):
    NAME, GROUP = "assesscounts", "results"

    def displayName(self) -> str:
        return tr("Compare counts with field data")

    def explain(self) -> str:
        return tr(
            "Compares the stems in each size class with a crew's count: bias, mean absolute error, and how often the "
            "two are close.\n"
            "The map must have been made with an inventory protocol. Rows without a partner are listed."
        )

    def define(self) -> None:
        add_result(self)
        help = tr("With the columns plot_id, size_class and stems, or a column for each class; subplot is optional.")
        add_field_table(self, help=help)
        add_geopackage(self, tr("Comparison"), *_SPECS)
        add_summary(self)
        self.addOutput(QgsProcessingOutputNumber("PAIR_COUNT", tr("Counts compared")))
        self.addOutput(QgsProcessingOutputNumber("UNMATCHED_COUNT", tr("Rows without a partner")))

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, *(spec.name for spec in _SPECS))
        assessment = core.assess_counts(read_result(call), call.file("FIELD_TABLE"))
        call.warn(assessment.warnings)
        return {
            **written_outputs(call, output, assessment.layers()),
            **summary_output(call, assessment),
            "PAIR_COUNT": sum(errors.n for errors in assessment.classes.values()),
            "UNMATCHED_COUNT": len(assessment.unmatched),
        }
