"""The object that QGIS loads. `qgis_process` calls only initProcessing; the desktop calls initGui."""

from __future__ import annotations

from qgis.core import QgsApplication

from ..algorithms.packages.required import activate_packages
from .language import load_language
from .provider import RegenScanProvider


class RegenScanPlugin:
    def __init__(self) -> None:
        self._translator = load_language(QgsApplication.locale())
        self._provider: RegenScanProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            activate_packages()
            self._provider = RegenScanProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            # The models find their steps only now that the provider is registered.
            self._provider.refreshAlgorithms()

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        self._desktop = Desktop()

    def unload(self) -> None:
        if hasattr(self, "_desktop"):
            self._desktop.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        QgsApplication.removeTranslator(self._translator)
