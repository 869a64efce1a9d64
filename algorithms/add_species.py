"""regenscan:addspecies"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputFile, QgsProcessingOutputNumber

from .. import core
from ..core.model.layers.counts import SPECIES_COUNTS, SPECIES_COVER
from ..core.model.settings.assessment import MatchDistanceSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.legend import load_when_done
from .common.open_edits import reload_layers, save_edits_in
from .common.references import add_field_map, add_result, result_path
from .common.settings import add_settings, given_values, read_crs


class AddSpecies(Algorithm):
    NAME, GROUP = "addspecies", "results"
    _path: Path

    def displayName(self) -> str:
        return tr("Add species from field data")

    def explain(self) -> str:
        return tr(
            "Pairs a crew's stem map with the trees of a map, and enters their species and other columns in it.\n"
            "The map then also gives cover and counts by species. Trees that the crew did not record stay unknown, "
            "and the scan's own measurements stay."
        )

    def define(self) -> None:
        add_result(self)
        add_field_map(self)
        add_settings(self, MatchDistanceSettings)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Regeneration map")))
        self.addOutput(QgsProcessingOutputNumber("FOUND", tr("Found")))
        self.addOutput(QgsProcessingOutputNumber("UNMATCHED_COUNT", tr("Rows without a partner")))

    def begin(self, call: Call) -> None:
        self._path = result_path(call)
        save_edits_in(call, self._path)

    def compute(self, call: Call) -> dict[str, Any]:
        from ..core.io.geopackage import layer_names

        path = self._path
        settings = MatchDistanceSettings(**given_values(call, MatchDistanceSettings))
        crs = read_crs(call, "FIELD_CRS")
        result = core.add_species(path, call.file("FIELD_STEMS"), settings, crs=crs, progress=call.progress)
        call.warn(result.warnings)
        names = [spec.name for spec in (SPECIES_COVER, SPECIES_COUNTS) if spec.name in layer_names(path)]
        load_when_done(call, path, {name: f"{path}|layername={name}" for name in names})
        return {"OUTPUT": str(path), "FOUND": result.paired, "UNMATCHED_COUNT": result.unpaired}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        reload_layers(self._path, context.project())
        return {}
