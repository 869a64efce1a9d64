"""regenscan:installdependencies"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputFolder,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ..core.model.errors import MissingPackageError
from ..core.model.progress import Progress
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .packages.installer import install
from .packages.required import OPTIONAL, REQUIRED, missing, missing_message, package_folder


class InstallDependencies(Algorithm):
    NAME, GROUP = "installdependencies", "start"

    def displayName(self) -> str:
        return tr("Install missing packages")

    def explain(self) -> str:
        return tr(
            "Downloads the Python packages that RegenScan needs and this QGIS lacks.\n"
            "Just press Run. They go into a folder of your QGIS profile, so you need no administrator's rights and no "
            "restart. QGIS's own packages, numpy and scipy among them, stay as they are."
        )

    def canExecute(self) -> tuple[bool, str]:
        return True, ""

    def define(self) -> None:
        self.add(
            QgsProcessingParameterEnum("EXTRAS", tr("Also install"), list(OPTIONAL), allowMultiple=True),
            tr("Readers for E57 and PLY scans, and Dask for running an inventory on a cluster."),
            optional=True,
        )
        self.add(
            QgsProcessingParameterFile("WHEELS", tr("Folder of wheels"), QgsProcessingParameterFile.Behavior.Folder),
            tr("For a computer without internet: install from the .whl files in this folder."),
            optional=True,
            advanced=True,
        )
        self.addOutput(QgsProcessingOutputString("INSTALLED", tr("Installed packages")))
        self.addOutput(QgsProcessingOutputFolder("FOLDER", tr("Folder")))

    def compute(self, call: Call) -> dict[str, Any]:
        extras = [list(OPTIONAL.values())[position] for position in call.optional("Enums", "EXTRAS") or []]
        wanted = missing([*REQUIRED, *extras])
        names = ", ".join(package.name for package in wanted)
        if wanted:
            progress = Progress(call.progress, step=tr("Installing {names}").format(names=names))
            install(wanted, call.optional_file("WHEELS"), call.feedback.pushConsoleInfo, progress)
        if message := missing_message():
            raise MissingPackageError(message)
        call.feedback.pushInfo(tr("RegenScan is ready. To try it, run “Create sample plot”."))
        return {"INSTALLED": names, "FOLDER": str(package_folder())}
