"""regenscan:createsample"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
)

from .. import core
from ..core.model.progress import Progress
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call, paths
from .common.legend import load_when_done
from .common.settings import number


class CreateSample(Algorithm):
    NAME, GROUP = "createsample", "start"

    def displayName(self) -> str:
        return tr("Create sample plot")

    def explain(self) -> str:
        return tr(
            "Simulates the scan of a plot on a slope, with old trees and saplings, for you to try RegenScan on.\n"
            "Choose a folder and press Run. Then open “Map regeneration” with the scan sample.laz from that folder and "
            "the new layer of plot centres. The two tables in the folder hold the truth, as a crew would record it."
        )

    def define(self) -> None:
        seed = number("SEED", tr("Seed"), 1, (0, 2**31 - 1), whole=True)
        self.add(seed, tr("Each number gives another forest."), advanced=True)
        size = number("SIZE_M", f"{tr('Plot size')} (m)", 25.0, (8, 50))
        self.add(size, tr("The side of the square plot."), advanced=True)
        later = QgsProcessingParameterBoolean("SECOND_VISIT", tr("Also simulate a second visit"), False)
        self.add(later, tr("Adds sample_later.laz: the plot five years on, a little out of place."), advanced=True)
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")), tr("Where the sample's files go."))
        self.addOutput(QgsProcessingOutputFile("SCAN", tr("Scan")))
        self.addOutput(QgsProcessingOutputFile("LATER_SCAN", tr("Scan of the second visit")))
        self.addOutput(QgsProcessingOutputVectorLayer("PLOTS", tr("Plot centres")))
        self.addOutput(QgsProcessingOutputFile("FIELD_TABLE", tr("Field table")))
        self.addOutput(QgsProcessingOutputFile("FIELD_STEMS", tr("Field stem map")))

    def compute(self, call: Call) -> dict[str, Any]:
        folder, progress = call.output("OUTPUT"), Progress(call.progress, step=tr("Simulating a plot"))
        files = core.write_sample(
            folder,
            call.read("Int", "SEED"),
            size_m=call.read("Double", "SIZE_M"),
            second_visit=call.read("Boolean", "SECOND_VISIT"),
            progress=progress,
        )
        centres = f"{files.plots}|layername=centres"
        load_when_done(call, files.plots, {"centres": centres})
        call.feedback.pushInfo(tr("Now run “Map regeneration” on the scan {path}").format(path=files.scan))
        tables = paths(FIELD_TABLE=files.field_cover, FIELD_STEMS=files.field_stems)
        return {"PLOTS": centres, **paths(OUTPUT=folder, SCAN=files.scan, LATER_SCAN=files.later_scan), **tables}
