"""regenscan:assesscover"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core
from ..core.model.layers.assessment import COVER_CONFUSION, COVER_ERRORS, COVER_PAIRS, COVER_UNMATCHED
from ..core.model.layers.regeneration import REGENERATION_TYPES
from ..core.model.settings.cover import CoverClassSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.references import add_field_table, add_result, add_summary, read_result, summary_output
from .common.results import add_geopackage, checked_output, written_outputs
from .common.settings import add_settings, given_values

_SPECS = (COVER_ERRORS, COVER_CONFUSION, COVER_PAIRS, COVER_UNMATCHED)
_FIGURES = ("n", "mbe_classes", "mae_classes", "mbe_pct", "mae_pct")


class AssessCover(Algorithm):
    NAME, GROUP = "assesscover", "results"

    def displayName(self) -> str:
        return tr("Compare cover with field data")

    def explain(self) -> str:
        return tr(
            "Compares the mapped cover classes with a crew's: confusion matrices, mean bias and mean absolute error.\n"
            "The classes are the map's, unless you choose others. "
            "Rows without a partner are listed. For charts, give the same field table to “Create report”."
        )

    def define(self) -> None:
        add_result(self)
        add_field_table(self)
        add_settings(self, CoverClassSettings, cover_classes=None)
        add_geopackage(self, tr("Comparison"), *_SPECS)
        add_summary(self)
        labels = {column.name: tr(column.label) for column in COVER_ERRORS.columns}
        for kind, label in zip(REGENERATION_TYPES, (tr("Established"), tr("Unestablished"))):
            for figure in _FIGURES:
                self.addOutput(QgsProcessingOutputNumber(f"{kind}_{figure}".upper(), f"{label}: {labels[figure]}"))
        self.addOutput(QgsProcessingOutputNumber("UNMATCHED_COUNT", tr("Rows without a partner")))

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, *(spec.name for spec in _SPECS))
        scheme = given_values(call)
        settings = CoverClassSettings(**scheme) if scheme else None
        assessment = core.assess_cover(read_result(call), call.file("FIELD_TABLE"), settings)
        call.warn(assessment.warnings)
        figures = {
            f"{kind}_{figure}".upper(): getattr(errors, figure)
            for kind, errors in assessment.types.items()
            for figure in _FIGURES
        }
        return {
            **written_outputs(call, output, assessment.layers()),
            **summary_output(call, assessment),
            **figures,
            "UNMATCHED_COUNT": len(assessment.unmatched),
        }
