"""regenscan:exporttrees"""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)

from .. import core
from ..core.model.errors import InputError
from ..core.model.layers.regeneration import CLASSES
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call, paths
from .common.references import add_result, read_result


class ExportTrees(Algorithm):
    NAME, GROUP = "exporttrees", "results"

    def displayName(self) -> str:
        return tr("Export single trees")

    def explain(self) -> str:
        return tr(
            "Writes a point cloud for each tree of a map, and a table that lists them.\n"
            "The scan is read again, so each tree has all its points. Your corrections to the map count."
        )

    def define(self) -> None:
        add_result(self)
        labels = [tr("Mature"), tr("Established"), tr("Unestablished")]
        classes = QgsProcessingParameterEnum("CLASSES", tr("Only these classes"), labels, allowMultiple=True)
        self.add(classes, tr("Left empty, all are exported."), optional=True)
        trees = QgsProcessingParameterString("TREE_IDS", tr("Only these trees"))
        self.add(trees, tr("Their numbers, such as 3, 17, 40."), optional=True)
        plot = QgsProcessingParameterString("PLOT_ID", tr("Only this plot"))
        self.add(plot, tr("Left empty, all are exported."), optional=True)
        folder = QgsProcessingParameterFile.Behavior.Folder
        scans = QgsProcessingParameterFile("SCAN_FOLDER", tr("Folder of scans"), folder)
        self.add(scans, tr("Only needed if the scans have moved since the map was made."), optional=True, advanced=True)
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")), tr("Where the trees' files go."))
        self.addOutput(QgsProcessingOutputFile("INDEX", tr("Table of the files")))
        self.addOutput(QgsProcessingOutputNumber("STEM_COUNT", tr("Number of stems")))

    def compute(self, call: Call) -> dict[str, Any]:
        folder, listed = call.output("OUTPUT"), call.optional("String", "TREE_IDS") or ""
        if not re.fullmatch(r"[0-9,;\s]*", listed):
            message = tr("“{text}” is no list of trees. Give their numbers, such as 3, 17, 40.")
            raise InputError(message.format(text=listed))
        result = core.export_trees(
            read_result(call),
            folder,
            plot_id=call.optional("String", "PLOT_ID"),
            tree_ids=[int(number) for number in re.findall("[0-9]+", listed)],
            classes=[CLASSES[place] for place in call.optional("Enums", "CLASSES") or ()],
            scans=call.optional("File", "SCAN_FOLDER") or (),
            progress=call.progress,
        )
        call.warn(result.warnings)
        return {**paths(OUTPUT=folder, INDEX=result.index), "STEM_COUNT": len(result.files)}
