"""A model file that comes with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..algorithms.common.algorithm import group_name, paragraphs
from ..algorithms.common.help_pages import algorithm_page
from ..core.model.translation import tr

MODEL_FOLDER = Path(__file__).parent / "models"


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name, and its texts are translated; a plain model has one text for id and title."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(parameter.help() and tr(parameter.help()))

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path)

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(super().displayName())

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return group_name(self.groupId())

    def helpUrl(self) -> str:
        return algorithm_page(self)

    def shortHelpString(self) -> str:
        return paragraphs(tr(self.helpContent()["ALG_DESC"]))
