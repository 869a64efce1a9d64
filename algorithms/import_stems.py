"""regenscan:importstems"""

from __future__ import annotations

from typing import Any

from ..core.model.layers.assessment import FIELD_STEMS
from ..core.model.settings.assessment import FieldMapSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.features import add_plots, read_plots
from .common.references import add_field_map
from .common.results import add_geopackage, add_stem_count, checked_output, written_outputs
from .common.settings import add_settings, given_values, read_crs


class ImportStems(Algorithm):
    NAME, GROUP = "importstems", "stages"

    def displayName(self) -> str:
        return tr("Import field stem map")

    def explain(self) -> str:
        return tr(
            "Turns a crew's table of trees into a stems layer, which can stand in for the detected stems.\n"
            "Give it to “3. Estimate DBH” or “4. Segment trees”. The crew's diameters, species and other "
            "columns are kept."
        )

    def define(self) -> None:
        add_field_map(self)
        add_plots(self, tr("Needed where trees are recorded by azimuth and distance from the plot's centre."))
        add_settings(self, FieldMapSettings)
        add_geopackage(self, tr("Field stems"), FIELD_STEMS)
        add_stem_count(self)

    def compute(self, call: Call) -> dict[str, Any]:
        from ..core.field.assessment import field_stems

        output, settings = (
            checked_output(call, FIELD_STEMS.name),
            FieldMapSettings(**given_values(call, FieldMapSettings)),
        )
        stems = field_stems(call.file("FIELD_STEMS"), read_plots(call) or (), settings, crs=read_crs(call, "FIELD_CRS"))
        return {**written_outputs(call, output, {FIELD_STEMS.name: stems}), "STEM_COUNT": len(stems.rows)}
