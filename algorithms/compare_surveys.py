"""regenscan:comparesurveys"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from .. import core
from ..core.model.layers.change import CHANGE_SPECS, FATES, PLOT_CHANGES
from ..core.model.layers.regeneration import REGENERATION_TYPES
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call, paths
from .common.references import add_result, read_result
from .common.results import add_geopackage, geopackage_outputs
from .common.scans import add_file_output

_MEANS = tuple(f"{kind}_change_pct" for kind in REGENERATION_TYPES)
_TOTALS = tuple(f"{fate}_stems" for fate in FATES)


class CompareSurveys(Algorithm):
    NAME, GROUP = "comparesurveys", "results"

    def displayName(self) -> str:
        return tr("Compare two surveys")

    def explain(self) -> str:
        return tr(
            "Shows what changed between two maps or inventories of the same plots: growth, new and lost trees, cover "
            "and counts.\n"
            "The newer survey is first laid on the older by their common stems. A tree counts as new or lost only "
            "where the other scan saw its place empty; otherwise it is hidden.\n"
            "Scan in the same season and map with the same settings, and read any warnings."
        )

    def define(self) -> None:
        add_result(self, "OLDER", tr("Older survey"))
        add_result(self, "NEWER", tr("Newer survey"))
        align = QgsProcessingParameterBoolean("ALIGN", tr("Align on common stems"), True)
        self.add(align, tr("Untick this only if the two maps line up to within 10 cm."), advanced=True)
        add_geopackage(self, tr("Change map"), *CHANGE_SPECS)
        help = tr("One page with the map, the figures and the warnings.")
        add_file_output(self, "REPORT", tr("Report"), "html", help, optional=True)
        labels = {column.name: tr(column.label) for column in PLOT_CHANGES.columns}
        for figure in (*_MEANS, *_TOTALS):
            self.addOutput(QgsProcessingOutputNumber(figure.upper(), labels[figure]))
        self.addOutput(QgsProcessingOutputNumber("FAILED_COUNT", tr("Number of failed plots")))

    def compute(self, call: Call) -> dict[str, Any]:
        output, report = call.output("OUTPUT"), call.optional_output("REPORT")
        older, newer, align = read_result(call, "OLDER"), read_result(call, "NEWER"), call.read("Boolean", "ALIGN")
        result = core.compare_surveys(older, newer, output, align=align, report=report, progress=call.progress)
        call.warn([*result.warnings, *result.failed.values()])
        means = {row["figure"]: row["mean"] for row in result.summary.rows if row["stratum"] is None}
        return {
            **geopackage_outputs(call, output, [spec.name for spec in CHANGE_SPECS]),
            **paths(REPORT=None if result.unwritten else report),
            **{figure.upper(): means[figure] for figure in _MEANS},
            **{figure.upper(): sum(plot[figure] for plot in result.plots) for figure in _TOTALS},
            "FAILED_COUNT": len(result.failed),
        }
