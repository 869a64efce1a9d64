"""Finding and running the Python that QGIS embeds. On Windows and macOS, sys.executable is QGIS itself."""

from __future__ import annotations

import os
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...core.model.errors import MissingPackageError
from ...core.model.progress import SILENT, Progress
from ...core.model.translation import tr

_POLL_MS = 200


def candidates(executable: Path, prefixes: Sequence[Path], version: str) -> list[Path]:
    """The files that may be an interpreter of `version`, such as "3.12", the likeliest first."""
    # OSGeo4W and conda keep it in the prefix, Linux in its bin, and a macOS bundle beside QGIS or in a bin there.
    folders = [folder for base in (*prefixes, executable.parent) for folder in (base, base / "bin")]
    names = (f"python{version}", "python3", "python", "python.exe", "python3.exe")
    own = [executable] if executable.name.lower().startswith("python") else []
    paths = own + [folder / name for folder in folders for name in names]
    return [path for path in dict.fromkeys(paths) if path.is_file()]


def find_interpreter() -> Path:
    """The first candidate that starts and has the version of QGIS's Python."""
    version = f"{sys.version_info.major}.{sys.version_info.minor}"
    check = f"import sys; sys.exit(tuple(sys.version_info[:2]) != {tuple(sys.version_info[:2])})"
    for path in candidates(Path(sys.executable or ""), [Path(sys.prefix), Path(sys.base_prefix)], version):
        if run_python(path, ["-c", check]):
            return path
    message = tr("The Python {version} of QGIS was not found under {folder}. Install the packages with your own pip.")
    raise MissingPackageError(message.format(version=version, folder=sys.prefix))


def run_python(
    python: Path, arguments: Sequence[str], log: Callable[[str], object] = str, progress: Progress = SILENT
) -> bool:
    """Run `python` with the packages that QGIS sees, hand each line it prints to `log`, and say if it succeeded."""
    environment = QProcessEnvironment.systemEnvironment()
    environment.insert("PYTHONPATH", os.pathsep.join(filter(None, [*sys.path, *_spare_pip()])))
    environment.insert("PYTHONIOENCODING", "utf-8")
    environment.insert("PYTHONUNBUFFERED", "1")
    process = QProcess()
    process.setProcessEnvironment(environment)
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.start(str(python), list(arguments))
    if not process.waitForStarted():
        return False
    try:
        while process.state() != QProcess.ProcessState.NotRunning:
            process.waitForFinished(_POLL_MS)
            while process.canReadLine():
                log(bytes(process.readLine()).decode("utf-8", "replace").rstrip())
            progress(0.0)
    finally:
        process.kill()
        process.waitForFinished()
    return process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0


def _spare_pip() -> list[str]:
    """The wheel of pip that Python keeps for new environments. It can be imported where pip is not installed."""
    folders = (sysconfig.get_config_var("WHEEL_PKG_DIR"), Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled"))
    return [str(wheel) for folder in filter(None, folders) for wheel in Path(folder).glob("pip-*.whl")]
