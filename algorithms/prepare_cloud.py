"""regenscan:preparecloud"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterRasterDestination

from .. import core
from ..core.model.settings import CloudSettings, PlotSettings, ProtocolSettings, ScanSettings, TreeSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.alignment import add_alignment, read_alignment
from .common.call import Call
from .common.features import add_plots, read_plots
from .common.scans import add_file_output, add_scans, read_scans
from .common.settings import add_preset, add_settings, read_settings


class PrepareCloud(Algorithm):
    NAME, GROUP = "preparecloud", "stages"

    def displayName(self) -> str:
        return tr("1. Prepare cloud")

    def explain(self) -> str:
        return tr(
            "Merges the scans, clips them to the plot and its buffer, thins them, removes noise and finds the ground.\n"
            "The new cloud has each point's height above ground, and carries the plot and these settings on to the "
            "later stages."
        )

    def define(self) -> None:
        add_scans(self)
        add_plots(self)
        add_alignment(self)
        add_preset(self)
        add_settings(self, PlotSettings, ProtocolSettings, ScanSettings, CloudSettings, TreeSettings)
        add_file_output(self, "OUTPUT", tr("Prepared cloud"), "laz", tr("The input of the next stage."))
        terrain = QgsProcessingParameterRasterDestination("TERRAIN", tr("Terrain model"), None, True, False)
        self.add(terrain, tr("The ground's elevation, as a GeoTIFF."))

    def compute(self, call: Call) -> dict[str, Any]:
        output, terrain = call.output("OUTPUT"), call.optional("OutputLayer", "TERRAIN")
        result = core.prepare_cloud(
            read_scans(call),
            output,
            read_plots(call),
            read_settings(call),
            terrain=terrain,
            align_to=read_alignment(call),
            progress=call.progress,
        )
        call.warn(result.warnings)
        return {"OUTPUT": str(output), "TERRAIN": terrain}
