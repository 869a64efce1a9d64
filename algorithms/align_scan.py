"""regenscan:alignscan"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core
from ..core.model.errors import InputError
from ..core.model.layers.alignment import ALIGNMENT, ALIGNMENT_SPECS
from ..core.model.settings import PlotSettings, ScanSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.alignment import add_alignment, log_alignment, read_alignment
from .common.call import Call, paths
from .common.features import add_plots, read_plots
from .common.results import add_geopackage, checked_output, geopackage_outputs
from .common.scans import add_file_output, add_scans, read_scans
from .common.settings import add_settings, given_values

_FIGURES = ("turn_deg", "shift_east_m", "shift_north_m", "partners", "rmse_m", "chance")


class AlignScan(Algorithm):
    NAME, GROUP = "alignscan", "mapping"

    def displayName(self) -> str:
        return tr("Align a scan to a stem map")

    def explain(self) -> str:
        return tr(
            "Finds the turn and shift that lay a scan's stems on the crew's stem map, from any starting position.\n"
            "It refuses if there are too few trees, if the map is another plot's, or if two fits are about as good. "
            "Your scan is not changed.\n"
            "To align and map in one go, give the stem map to “Map regeneration” under the advanced parameters."
        )

    def define(self) -> None:
        add_scans(self)
        add_plots(self)
        add_alignment(self, optional=False)
        add_settings(self, PlotSettings, ScanSettings)
        add_geopackage(self, tr("Alignment"), *ALIGNMENT_SPECS)
        help = tr("The moved points of the plot and its buffer, without colours or intensities.")
        add_file_output(self, "OUTPUT_CLOUD", tr("Aligned scan"), "laz", help, optional=True)
        labels = {column.name: tr(column.label) for column in ALIGNMENT.columns}
        for figure in _FIGURES:
            self.addOutput(QgsProcessingOutputNumber(figure.upper(), labels[figure]))

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, "runs", *(spec.name for spec in ALIGNMENT_SPECS))
        cloud, stem_map = call.optional_output("OUTPUT_CLOUD"), read_alignment(call)
        if stem_map is None:
            raise InputError(tr("Choose a field stem map."))
        settings = core.Settings(**given_values(call))
        result = core.align_scan(
            read_scans(call), stem_map, output, read_plots(call), settings, aligned=cloud, progress=call.progress
        )
        call.warn(result.warnings)
        log_alignment(call, result.layers)
        figures = {figure.upper(): result.layers[ALIGNMENT.name].rows[0][figure] for figure in _FIGURES}
        return {**geopackage_outputs(call, output, result.layers), **paths(OUTPUT_CLOUD=cloud), **figures}
