"""regenscan:updatemap"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterString,
)

from .. import core
from ..core.model.layers.definition import Layer
from ..core.model.layers.regeneration import OTHERS, PLOTS, QUADRANTS, REGENERATION, STEMS
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call, paths
from .common.features import unopened
from .common.open_edits import file_of, reload_layers, save_edits_in
from .common.references import add_result
from .common.results import add_plot_figures, cover_figures
from .common.scans import add_file_output

_SPECS = (PLOTS, QUADRANTS, REGENERATION, STEMS, OTHERS)


class UpdateMap(Algorithm):
    NAME, GROUP = "updatemap", "mapping"
    _path: Path

    def displayName(self) -> str:
        return tr("Update map")

    def explain(self) -> str:
        return tr(
            "Brings a map up to date with your edits in it, without the scan.\n"
            "In the layer Stems, add, move or delete points, or type a form, class, height, DBH or species. In Other "
            "things, change the form. Then run this: unsaved edits are saved, and cover and counts follow.\n"
            "What you set is kept through later updates. Empty a cell to give it back to the scan."
        )

    def define(self) -> None:
        add_result(self)
        plot = QgsProcessingParameterString("PLOT_ID", tr("Only this plot"))
        self.add(plot, tr("Left empty, every plot that has edits is updated."), optional=True, advanced=True)
        help = tr("One page with the map, the figures and the warnings.")
        add_file_output(self, "REPORT", tr("Report"), "html", help, optional=True, made=False)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Regeneration map")))
        for spec in _SPECS:
            self.addOutput(QgsProcessingOutputVectorLayer(f"{spec.name.upper()}_LAYER", tr(spec.label)))
        add_plot_figures(self)

    def begin(self, call: Call) -> None:
        layer = call.read("VectorLayer", "INPUT")
        if layer is None:
            raise unopened(call, "INPUT")
        self._path = file_of(layer)
        save_edits_in(call, self._path)

    def compute(self, call: Call) -> dict[str, Any]:
        plot_id, report = call.optional("String", "PLOT_ID"), call.optional_output("REPORT")
        result = core.update_map(self._path, plot_id=plot_id, report=report, progress=call.progress)
        call.warn(result.warnings)
        if not result.updated:
            call.feedback.pushInfo(tr("The map has no new edits, and is left as it is."))
        figures = cover_figures(call, {**result.layers, STEMS.name: Layer(STEMS)})
        del figures["STEM_COUNT"]  # an inventory's stems are not read
        layers = {f"{spec.name.upper()}_LAYER": f"{self._path}|layername={spec.name}" for spec in _SPECS}
        return {**paths(OUTPUT=self._path, REPORT=None if result.unwritten else report), **layers, **figures}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        reload_layers(self._path, context.project())
        return {}
