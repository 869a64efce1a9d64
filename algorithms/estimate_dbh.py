"""regenscan:estimatedbh"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.layers.regeneration import STEMS
from ..core.model.settings import DiameterSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.features import add_stems, read_features
from .common.results import add_geopackage, add_stem_count, checked_output, stage_outputs
from .common.scans import add_cloud_input
from .common.settings import add_stage_settings, read_stage_settings


class EstimateDbh(Algorithm):
    NAME, GROUP = "estimatedbh", "stages"

    def displayName(self) -> str:
        return tr("3. Estimate DBH")

    def explain(self) -> str:
        return tr(
            "Measures each stem's diameter at breast height, and says how and how well it was measured.\n"
            "A value that you type into dbh_cm counts as a field DBH and is kept."
        )

    def define(self) -> None:
        add_cloud_input(self, tr("The cloud from “2. Detect stems”."))
        add_stems(self)
        add_stage_settings(self, DiameterSettings)
        add_geopackage(self, tr("Stems with DBH"), STEMS)
        add_stem_count(self)

    def compute(self, call: Call) -> dict[str, Any]:
        output, stems = checked_output(call, STEMS.name), read_features(call, "STEMS")
        result = core.estimate_dbh(call.file("INPUT"), stems, read_stage_settings(call), progress=call.progress)
        return stage_outputs(call, output, result)
