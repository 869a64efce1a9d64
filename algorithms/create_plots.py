"""regenscan:createplots"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterPoint,
)

from ..core.model.errors import InputError
from ..core.model.layers.counts import SUBPLOTS
from ..core.model.layers.plots import NFI_CIRCLES, PLOT_OUTLINES, QUADRANT_OUTLINES
from ..core.model.progress import Progress
from ..core.model.protocol import protocol_text
from ..core.model.settings import PlotSettings, ProtocolSettings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call, crs_text, paths
from .common.features import add_plots, read_plots
from .common.results import add_geopackage, checked_output, written_outputs
from .common.scans import add_file_output
from .common.settings import add_settings, given_values, number, read_crs, read_settings

if TYPE_CHECKING:
    from ..core.model.plot import Plot

_SPECS = (PLOT_OUTLINES, QUADRANT_OUTLINES, NFI_CIRCLES)
_SPACINGS_M = (1, 1_000_000)


class CreatePlots(Algorithm):
    NAME, GROUP = "createplots", "mapping"

    def displayName(self) -> str:
        return tr("Create plots")

    def explain(self) -> str:
        usual = tr(
            "Draws plots, their quadrants and the NFI circles of 200 and 500 m², around centre points or on a grid.\n"
            "Choose a layer of centres, or else an extent and a CRS for a grid. For a diagonal grid of 1.41 km, as in "
            "Switzerland, set the spacing to 2000 m and the row spacing to 1000 m, and tick “Staggered rows”."
        )
        return usual + "\n" + tr("With an inventory protocol, its subplots take the place of the circles.")

    def define(self) -> None:
        add_plots(self, tr("Centre points or outlines, in any CRS. Their ids are kept."))
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Grid extent")),
            tr("The area that the grid covers."),
            optional=True,
        )
        help = tr("Plots face the grid north of this CRS, so take your scans'. Left empty, it is the input's.")
        self.add(QgsProcessingParameterCrs("PLOT_CRS", tr("CRS of the new plots")), help, optional=True, advanced=True)
        spacing = number("SPACING_M", tr("Grid spacing (m)"), 1000.0, _SPACINGS_M)
        self.add(spacing, tr("Between neighbours in a row."))
        rows = number("ROW_SPACING_M", tr("Row spacing (m)"), None, _SPACINGS_M)
        self.add(rows, tr("Left empty, it is the grid spacing."), optional=True, advanced=True)
        staggered = QgsProcessingParameterBoolean("STAGGERED", tr("Staggered rows"), False)
        self.add(staggered, tr("Shifts every other row by half the spacing."), advanced=True)
        origin = QgsProcessingParameterPoint("ORIGIN", tr("Grid origin"))
        self.add(origin, tr("Any one point of the grid. Left empty, it is 0, 0."), optional=True, advanced=True)
        add_settings(self, PlotSettings, ProtocolSettings)
        add_geopackage(self, tr("Plots"), *_SPECS, SUBPLOTS)
        help = tr("The chosen protocol as a text file, which you can change and give as your own.")
        add_file_output(self, "PROTOCOL_COPY", tr("Copy of the protocol"), "ini", help, optional=True, made=False)
        self.addOutput(QgsProcessingOutputNumber("PLOT_COUNT", tr("Number of plots")))

    def compute(self, call: Call) -> dict[str, Any]:
        from ..core.io.plots import plot_layers
        from ..core.io.write import replacing

        if call.given("PLOTS") == call.given("EXTENT"):
            raise InputError(tr("Choose either a layer of plots or a grid extent."))
        settings, copy = read_settings(call), call.optional_output("PROTOCOL_COPY")
        if copy and not settings.protocol:
            raise InputError(tr("Choose the inventory protocol that is to be copied."))
        output = checked_output(call, *(spec.name for spec in (*_SPECS, *([SUBPLOTS] if settings.protocol else []))))
        plots = read_plots(call) or self._grid(call)
        call.warn(plots[0].notes if plots else ())
        layers = plot_layers(plots, settings, read_crs(call, "PLOT_CRS"), Progress(call.progress))
        if copy:
            with replacing(copy, call.input_files()) as draft:
                draft.write_text(protocol_text(given_values(call)["protocol"]), encoding="utf-8")
        return {**written_outputs(call, output, layers), **paths(PROTOCOL_COPY=copy), "PLOT_COUNT": len(plots)}

    def _grid(self, call: Call) -> list[Plot]:
        from ..core.io.plots import grid_plots

        crs = call.read("Crs", "PLOT_CRS") if read_crs(call, "PLOT_CRS") else call.read("ExtentCrs", "EXTENT")
        box = self.parameterAsExtent(call.parameters, "EXTENT", call.context, crs)
        origin = self.parameterAsPoint(call.parameters, "ORIGIN", call.context, crs) if call.given("ORIGIN") else None
        return grid_plots(
            (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
            call.read("Double", "SPACING_M"),
            crs_text(crs),
            origin=(0.0, 0.0) if origin is None else (origin.x(), origin.y()),
            row_spacing_m=call.optional("Double", "ROW_SPACING_M"),
            staggered=call.read("Boolean", "STAGGERED"),
        )
