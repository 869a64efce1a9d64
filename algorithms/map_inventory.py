"""regenscan:mapinventory"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFile, QgsProcessingParameterString

from .. import core
from ..core.model.layers.inventory import SUMMARY
from ..core.model.settings import Settings
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.alignment import add_alignment, read_alignment
from .common.call import Call, paths
from .common.features import add_field, add_plots, plot_fields, read_features
from .common.results import add_map, add_plot_figures, checked_output, geopackage_outputs, map_layer_names
from .common.settings import add_preset, add_settings, number, read_settings


class MapInventory(Algorithm):
    NAME, GROUP = "mapinventory", "mapping"

    def displayName(self) -> str:
        return tr("Map an inventory")

    def explain(self) -> str:
        return tr(
            "Maps every plot of a layer from a folder of scans, into one GeoPackage with a summary.\n"
            "A plot that fails is recorded with its reason, and the rest go on. Save the result to a file: if you "
            "run this again with the same file, only unfinished and changed plots are mapped."
        )

    def define(self) -> None:
        folder = QgsProcessingParameterFile("INPUT", tr("Folder of scans"), QgsProcessingParameterFile.Behavior.Folder)
        self.add(folder, tr("A plot may have many scans, and a scan many plots."))
        add_plots(self, tr("Centre points or outlines, in any CRS. Their ids are kept."), optional=False)
        scan_help = tr("Names each plot's scan files. Left empty, scans are matched by their extents.")
        add_field(self, "SCAN_FIELD", tr("Scan file field"), scan_help)
        add_field(self, "STRATUM_FIELD", tr("Stratum field"), tr("The summary has means for each of its values."))
        workers = number("WORKERS", tr("Plots at a time"), 1, (1, 64), whole=True)
        self.add(workers, tr("Each needs its own share of memory."), advanced=True)
        scheduler = QgsProcessingParameterString("SCHEDULER", tr("Dask scheduler"))
        self.add(
            scheduler, tr("The address of a cluster whose workers see the same files."), optional=True, advanced=True
        )
        add_alignment(self)
        add_preset(self)
        add_settings(self, Settings)
        add_map(self, SUMMARY)
        self.addOutput(QgsProcessingOutputNumber("PLOT_COUNT", tr("Number of plots")))
        self.addOutput(QgsProcessingOutputNumber("FAILED_COUNT", tr("Number of failed plots")))
        add_plot_figures(self)

    def compute(self, call: Call) -> dict[str, Any]:
        names = [*map_layer_names(call), SUMMARY.name]
        output, report = checked_output(call, *names), call.optional_output("REPORT")
        result = core.map_inventory(
            call.file("INPUT"),
            read_features(call, "PLOTS"),
            output,
            read_settings(call),
            **plot_fields(call),
            scan_field=call.optional("String", "SCAN_FIELD"),
            stratum_field=call.optional("String", "STRATUM_FIELD"),
            workers=call.read("Int", "WORKERS"),
            scheduler=call.optional("String", "SCHEDULER"),
            report=report,
            juvenile=call.read("Boolean", "JUVENILE"),
            align_to=read_alignment(call),
            progress=call.progress,
        )
        call.warn(result.warnings)
        failure = tr("Plot {plot_id} failed: {reason}")
        call.warn(failure.format(plot_id=plot_id, reason=reason) for plot_id, reason in result.failed.items())
        means = {
            row["figure"].upper(): row["mean"]
            for row in result.summary.rows
            if row["stratum"] is row["size_class"] is None
        }
        counts = {"PLOT_COUNT": result.mapped + result.reused, "FAILED_COUNT": len(result.failed)}
        return {**geopackage_outputs(call, output, names), **paths(REPORT=report), **counts, **means}
