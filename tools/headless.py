"""QGIS without a window, with Processing and this plugin loaded: for the other tools, and for the tests."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication

from ..provider.plugin import RegenScanPlugin


def start_qgis(profile: Path) -> tuple[QgsApplication, RegenScanPlugin]:
    """Start it, once in a process, with its settings in the folder `profile`. Keep the result."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile)
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = RegenScanPlugin()
    plugin.initProcessing()
    return application, plugin
