"""regenscan:detectstems"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.layers.regeneration import STEMS
from ..core.model.settings import StemSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.results import add_geopackage, add_stem_count, checked_output, stage_outputs
from .common.scans import add_cloud_input, add_file_output
from .common.settings import add_stage_settings, read_stage_settings


class DetectStems(Algorithm):
    NAME, GROUP = "detectstems", "stages"

    def displayName(self) -> str:
        return tr("2. Detect stems")

    def explain(self) -> str:
        return tr(
            "Finds the stems in a prepared cloud, and the trees that are too short or too bushy to show one.\n"
            "You can add, move and delete points in the new layer before you go on. It includes the stems in the "
            "buffer, because their crowns may reach into the plot."
        )

    def define(self) -> None:
        add_cloud_input(self, tr("The cloud from “1. Prepare cloud”."))
        add_stage_settings(self, StemSettings)
        add_geopackage(self, tr("Stems"), STEMS)
        add_file_output(self, "OUTPUT_CLOUD", tr("Cloud with stems"), "laz", tr("The input of the next stage."))
        add_stem_count(self)

    def compute(self, call: Call) -> dict[str, Any]:
        output, cloud = checked_output(call, STEMS.name), call.output("OUTPUT_CLOUD")
        result = core.detect_stems(call.file("INPUT"), cloud, read_stage_settings(call), progress=call.progress)
        return {**stage_outputs(call, output, result), "OUTPUT_CLOUD": str(cloud)}
