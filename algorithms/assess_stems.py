"""regenscan:assessstems"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core
from ..core.model.layers.assessment import STEM_ERRORS, STEM_MATCHES
from ..core.model.settings.assessment import StemMatchSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.references import add_field_map, add_result, add_summary, read_result, summary_output
from .common.results import add_geopackage, checked_output, written_outputs
from .common.settings import add_settings, given_values, read_crs

_SPECS = (STEM_MATCHES, STEM_ERRORS)
_FIGURES = ("found", "omitted", "false", "recall", "precision", "dbh_bias_cm", "dbh_rmse_cm", "position_rmse_m")


class AssessStems(Algorithm):
    NAME, GROUP = "assessstems", "results"

    def displayName(self) -> str:
        return tr("Compare stems with field data")

    def explain(self) -> str:
        return tr(
            "Matches the stems one to one with a field stem map: found, omitted and false stems, and DBH errors.\n"
            "If the crew recorded only larger trees, or only those in a circle, set their limits here."
        )

    def define(self) -> None:
        add_result(self)
        add_field_map(self)
        add_settings(self, StemMatchSettings)
        add_geopackage(self, tr("Comparison"), *_SPECS)
        add_summary(self)
        labels = {column.name: tr(column.label) for column in STEM_ERRORS.columns}
        for figure in _FIGURES:
            self.addOutput(QgsProcessingOutputNumber(figure.upper(), labels[figure]))

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, *(spec.name for spec in _SPECS))
        settings = StemMatchSettings(**given_values(call, StemMatchSettings))
        assessment = core.assess_stems(
            read_result(call), call.file("FIELD_STEMS"), settings, crs=read_crs(call, "FIELD_CRS")
        )
        call.warn(assessment.warnings)
        figures = {figure.upper(): getattr(assessment, figure) for figure in _FIGURES}
        return {
            **written_outputs(call, output, assessment.layers()),
            **summary_output(call, assessment),
            **figures,
        }
