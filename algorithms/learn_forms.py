"""regenscan:learnforms"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterMultipleLayers,
)

from .. import core
from ..core.model.errors import InputError
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.open_edits import file_of, save_edits_in
from .common.scans import add_file_output


class LearnForms(Algorithm):
    NAME, GROUP = "learnforms", "mapping"
    _maps: list[Path]

    def displayName(self) -> str:
        return tr("Learn forms")

    def explain(self) -> str:
        return tr(
            "Learns your forest's shrubs, herbs and young trees from the maps that you have reviewed.\n"
            "Give the small file that it writes to further runs, as “Learnt forms”. Two plots with 30 answers each "
            "are a start.\n"
            "The log says how many of your answers the default and the learnt forms get wrong. If the learnt forms do "
            "no better, it says so, and the file changes nothing."
        )

    def define(self) -> None:
        maps = QgsProcessingParameterMultipleLayers("INPUT", tr("Reviewed maps"), QgsProcessing.SourceType.TypeVector)
        self.add(maps, tr("The GeoPackages of maps or inventories, or any one layer of each."))
        add_file_output(self, "OUTPUT", tr("Learnt forms"), "json", tr("A small text file for further runs."))
        self.addOutput(QgsProcessingOutputNumber("CHECKED", tr("Things checked")))
        self.addOutput(QgsProcessingOutputNumber("WRONG_BY_DEFAULT", tr("Wrong by the default")))
        self.addOutput(QgsProcessingOutputNumber("WRONG_BY_LEARNT", tr("Wrong by the learnt forms")))
        self.addOutput(QgsProcessingOutputBoolean("GAIN", tr("Better than the default")))

    def begin(self, call: Call) -> None:
        given, layers = call.parameters.get("INPUT"), call.read("LayerList", "INPUT")
        if len(layers) < (len(given) if isinstance(given, list) else 1):  # QGIS drops what it cannot open
            raise InputError(tr("One of the maps cannot be opened. Check the files' names."))
        self._maps = list(dict.fromkeys(map(file_of, layers)))
        for path in self._maps:
            save_edits_in(call, path)

    def compute(self, call: Call) -> dict[str, Any]:
        result = core.learn_forms(self._maps, call.output("OUTPUT"), progress=call.progress)
        call.feedback.pushInfo(result.as_text())
        call.warn(result.warnings)
        counts = {
            name.upper(): getattr(result.gain, name) for name in ("checked", "wrong_by_default", "wrong_by_learnt")
        }
        return {"OUTPUT": str(result.path), "GAIN": result.gain.is_real, **counts}
