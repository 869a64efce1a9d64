"""Installing packages into the profile with pip, without changing any that QGIS has."""

from __future__ import annotations

import os
import re
import shlex
import tempfile
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from typing import Callable

import numpy

from ...core.model.errors import MissingPackageError
from ...core.model.progress import Progress
from ...core.model.translation import tr
from .interpreter import find_interpreter, run_python
from .required import Package, activate_packages, package_folder

# Linux distributions give a few packages names or versions that pip refuses to read.
_PIN = re.compile(
    r"[a-z0-9]+(-[a-z0-9]+)*==\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-z0-9]+([.-][a-z0-9]+)*)?"
)


def install(packages: Sequence[Package], wheels: Path | None, log: Callable[[str], object], progress: Progress) -> None:
    """Install `packages` and what they lack, from pip's usual index or from a folder of `wheels`.

    With a prefix, unlike with a target, pip counts the packages that are there. Each is pinned to its version, so pip
    picks releases that fit them. The prefix moves into the package folder only when it is complete.
    """
    python = find_interpreter()
    if not run_python(python, ["-c", "import pip"]):
        message = tr("{python} has no pip. Install your system's package python3-pip, then try again.")
        raise MissingPackageError(message.format(python=python))
    folder = package_folder()
    folder.mkdir(parents=True, exist_ok=True)
    pins = folder / "keep-these-versions.txt"
    pins.write_text("\n".join(_pins()), encoding="utf-8")
    pip = ["-m", "pip", "install", "--only-binary=:all:", "--constraint", pins.as_uri()]
    pip += ["--no-index", "--find-links", wheels.absolute().as_uri()] if wheels else []
    pip += [package.requirement for package in packages]
    quiet = ["--no-input", "--no-compile", "--no-user", "--no-warn-script-location", "--no-warn-conflicts"]
    quiet += ["--disable-pip-version-check", "--progress-bar=off", "--retries=1"]

    def show(line: str) -> None:
        if line.strip() and not line.startswith(("Requirement already", "WARNING: Running pip as")):
            log(line)

    with tempfile.TemporaryDirectory(prefix="installing-", dir=folder.parent) as staging:
        prefix = Path(staging, "prefix")
        if not run_python(python, [*pip, *quiet, "--prefix", str(prefix)], show, progress):
            message = tr(
                "The packages could not be installed; the log says why. If you are offline or behind a proxy, "
                "run this command once you have a connection, then run this algorithm again:\n{command}"
            )
            command = _command_line([str(python), *pip, "--prefix", str(folder / "by-hand")])
            raise MissingPackageError(message.format(command=command))
        prefix.rename(folder / Path(staging).name.replace("installing", "installed"))
    activate_packages()


def _pins() -> list[str]:
    """`name==version` for each package that QGIS can import."""
    versions = {"numpy": numpy.__version__}
    for found in metadata.distributions():
        versions.setdefault(re.sub(r"[-_.]+", "-", found.metadata["Name"] or "").lower(), found.version)
    return sorted(pin for pin in (f"{name}=={version}" for name, version in versions.items()) if _PIN.fullmatch(pin))


def _command_line(words: Sequence[str]) -> str:
    if os.name == "nt":  # cmd.exe would take the > of a requirement for a redirection
        return " ".join(f'"{word}"' if re.search(r"[^\w:=.\\/-]", word) else word for word in words)
    return shlex.join(words)
