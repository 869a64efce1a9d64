"""regenscan:mapjuvenilestems"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core
from ..core.model.layers.alignment import ALIGNMENT_SPECS
from ..core.model.layers.juvenile import JUVENILE_STEMS, PATCHES
from ..core.model.settings import (
    CloudSettings,
    FormSettings,
    JuvenileSettings,
    PlotSettings,
    ScanSettings,
    TreeSettings,
)
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.alignment import add_alignment, log_alignment, read_alignment
from .common.call import Call
from .common.features import add_plots, read_plots
from .common.results import JUVENILE_SPECS, add_geopackage, add_stem_count, checked_output, geopackage_outputs
from .common.scans import add_scans, read_scans
from .common.settings import add_preset, add_settings, read_settings


class MapJuvenileStems(Algorithm):
    NAME, GROUP = "mapjuvenilestems", "mapping"

    def displayName(self) -> str:
        return tr("Map juvenile stems")

    def explain(self) -> str:
        return tr(
            "Outlines dense patches of regeneration and counts the thin stems in them.\n"
            "The method is made for leaf-off broadleaves in dense scans. Where the scan is too coarse, or a patch is "
            "solid foliage, the patch says so and has no count."
        )

    def define(self) -> None:
        add_scans(self)
        add_plots(self)
        add_alignment(self)
        add_preset(self)
        add_settings(
            self, JuvenileSettings, PlotSettings, ScanSettings, CloudSettings, TreeSettings, FormSettings, size_m=5.0
        )
        add_geopackage(self, tr("Juvenile stems"), *JUVENILE_SPECS, *ALIGNMENT_SPECS)
        add_stem_count(self)
        self.addOutput(QgsProcessingOutputNumber("PATCH_COUNT", tr("Number of patches")))

    def compute(self, call: Call) -> dict[str, Any]:
        output = checked_output(call, "runs", *(spec.name for spec in JUVENILE_SPECS))
        result = core.map_juvenile_stems(
            read_scans(call),
            output,
            read_plots(call),
            read_settings(call),
            align_to=read_alignment(call),
            progress=call.progress,
        )
        call.warn(result.warnings)
        log_alignment(call, result.layers)
        stems, patches = (len(result.layers[spec.name].rows) for spec in (JUVENILE_STEMS, PATCHES))
        return {**geopackage_outputs(call, output, result.layers), "STEM_COUNT": stems, "PATCH_COUNT": patches}
