"""regenscan:segmenttrees"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.layers.regeneration import CROWNS, STEMS
from ..core.model.settings import FormSettings, SegmentationSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.features import add_stems, read_features
from .common.results import add_geopackage, add_stem_count, checked_output, stage_outputs
from .common.scans import add_cloud_input, add_file_output
from .common.settings import add_stage_settings, read_stage_settings


class SegmentTrees(Algorithm):
    NAME, GROUP = "segmenttrees", "stages"

    def displayName(self) -> str:
        return tr("4. Segment trees")

    def explain(self) -> str:
        return tr(
            "Gives the cloud's points to single trees, one for each stem, and outlines their crowns.\n"
            "It follows the stems layer as you have edited it. Tree ids stay, and added stems get new ones."
        )

    def define(self) -> None:
        add_cloud_input(self, tr("The cloud from “2. Detect stems”."))
        add_stems(self)
        add_stage_settings(self, SegmentationSettings, FormSettings)
        add_geopackage(self, tr("Stems and crowns"), STEMS, CROWNS)
        add_file_output(self, "OUTPUT_CLOUD", tr("Segmented cloud"), "laz", tr("The input of the next stage."))
        add_stem_count(self)

    def compute(self, call: Call) -> dict[str, Any]:
        output, cloud = checked_output(call, STEMS.name, CROWNS.name), call.output("OUTPUT_CLOUD")
        stems, settings = read_features(call, "STEMS"), read_stage_settings(call)
        result = core.segment_trees(call.file("INPUT"), stems, cloud, settings, progress=call.progress)
        return {**stage_outputs(call, output, result), "OUTPUT_CLOUD": str(cloud)}
