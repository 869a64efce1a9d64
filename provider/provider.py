"""The Processing provider: the list of algorithms and models."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.add_species import AddSpecies
from ..algorithms.align_scan import AlignScan
from ..algorithms.assess_counts import AssessCounts
from ..algorithms.assess_cover import AssessCover
from ..algorithms.assess_stems import AssessStems
from ..algorithms.compare_surveys import CompareSurveys
from ..algorithms.create_plots import CreatePlots
from ..algorithms.create_report import CreateReport
from ..algorithms.create_sample import CreateSample
from ..algorithms.detect_stems import DetectStems
from ..algorithms.estimate_cover import EstimateCover
from ..algorithms.estimate_dbh import EstimateDbh
from ..algorithms.export_trees import ExportTrees
from ..algorithms.import_stems import ImportStems
from ..algorithms.install_dependencies import InstallDependencies
from ..algorithms.learn_forms import LearnForms
from ..algorithms.map_inventory import MapInventory
from ..algorithms.map_juvenile_stems import MapJuvenileStems
from ..algorithms.map_regeneration import MapRegeneration
from ..algorithms.prepare_cloud import PrepareCloud
from ..algorithms.segment_trees import SegmentTrees
from ..algorithms.update_map import UpdateMap
from ..core.model.version import VERSION
from .shipped_model import MODEL_FOLDER, ShippedModel

ALGORITHMS = (
    MapRegeneration,
    MapJuvenileStems,
    MapInventory,
    UpdateMap,
    LearnForms,
    CreatePlots,
    AlignScan,
    PrepareCloud,
    DetectStems,
    EstimateDbh,
    SegmentTrees,
    EstimateCover,
    ImportStems,
    AssessCover,
    AssessStems,
    AssessCounts,
    AddSpecies,
    CompareSurveys,
    CreateReport,
    ExportTrees,
    CreateSample,
    InstallDependencies,
)


class RegenScanProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "regenscan"

    def name(self) -> str:
        return "RegenScan"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(Path(__file__).parent / "icons" / "regenscan.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for path in sorted(MODEL_FOLDER.glob("*.model3")):
            self.addAlgorithm(ShippedModel(path))
