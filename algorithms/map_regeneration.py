"""regenscan:mapregeneration"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.settings import Settings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.alignment import add_alignment, log_alignment, read_alignment
from .common.call import Call, paths
from .common.features import add_plots, read_plots
from .common.results import (
    add_map,
    add_plot_figures,
    add_stem_count,
    checked_output,
    cover_figures,
    geopackage_outputs,
    map_layer_names,
)
from .common.scans import add_file_output, add_scans, read_scans
from .common.settings import add_preset, add_settings, read_settings


class MapRegeneration(Algorithm):
    NAME, GROUP = "mapregeneration", "mapping"

    def displayName(self) -> str:
        return tr("Map regeneration")

    def explain(self) -> str:
        return tr(
            "Maps the young trees in a laser scan, and their cover in each quadrant of the plot.\n"
            "Choose the scan and the layer with your plot centres, and press Run. You get stems with DBH and height, "
            "crowns, and the footprints of established and unestablished regeneration.\n"
            "Before you use the figures, read any warnings, and check the result with “Review map” in the menu."
        )

    def define(self) -> None:
        add_scans(self)
        add_plots(self)
        add_alignment(self)
        add_preset(self)
        add_settings(self, Settings)
        add_map(self)
        help = tr("The thinned scan, with each point's tree_id.")
        add_file_output(self, "OUTPUT_CLOUD", tr("Segmented cloud"), "laz", help, optional=True, made=False)
        add_stem_count(self)
        add_plot_figures(self)

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, *map_layer_names(call))
        report, cloud = call.optional_output("REPORT"), call.optional_output("OUTPUT_CLOUD")
        result = core.map_regeneration(
            read_scans(call),
            output,
            read_plots(call),
            read_settings(call),
            cloud=cloud,
            report=report,
            juvenile=call.read("Boolean", "JUVENILE"),
            align_to=read_alignment(call),
            progress=call.progress,
        )
        call.warn(result.warnings)
        log_alignment(call, result.layers)
        report, cloud = (None if path in result.unwritten else path for path in (report, cloud))
        files = paths(REPORT=report, OUTPUT_CLOUD=cloud)
        return {**geopackage_outputs(call, output, result.layers), **files, **cover_figures(call, result.layers)}
