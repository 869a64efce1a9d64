"""regenscan:estimatecover"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.layers.counts import OPTIONAL_SPECS
from ..core.model.layers.map import COVER_SPECS
from ..core.model.settings import CoverSettings, PlotSettings, ProtocolSettings, StockingSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.features import add_plots, add_stems, read_features, read_plots
from .common.results import (
    add_geopackage,
    add_plot_figures,
    add_stem_count,
    checked_output,
    cover_figures,
    geopackage_outputs,
)
from .common.scans import add_cloud_input
from .common.settings import add_stage_settings, read_stage_settings


class EstimateCover(Algorithm):
    NAME, GROUP = "estimatecover", "stages"

    def displayName(self) -> str:
        return tr("5. Estimate cover")

    def explain(self) -> str:
        return tr(
            "Classes the trees as mature, established or unestablished, and maps the cover of each quadrant.\n"
            "After typing in a DBH, run only this stage again. After adding, moving or deleting a stem, run "
            "“4. Segment trees” first."
        )

    def define(self) -> None:
        add_cloud_input(self, tr("The cloud from “4. Segment trees”."))
        add_stems(self)
        add_plots(self, tr("Left empty, the plots are those that the cloud was prepared for, in their own size."))
        add_stage_settings(self, PlotSettings, ProtocolSettings, CoverSettings, StockingSettings)
        add_geopackage(self, tr("Regeneration map"), *COVER_SPECS, *OPTIONAL_SPECS)
        add_stem_count(self)
        add_plot_figures(self)

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, "runs", *(spec.name for spec in COVER_SPECS))
        stems, plots, settings = read_features(call, "STEMS"), read_plots(call), read_stage_settings(call)
        result = core.estimate_cover(call.file("INPUT"), stems, output, plots, settings, progress=call.progress)
        call.warn(result.warnings)
        return {**geopackage_outputs(call, output, result.layers), **cover_figures(call, result.layers)}
