"""The scans in an inventory's folder."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn

from ...io.scans import SCAN_SUFFIXES
from ...model.errors import InputError
from ...model.translation import tr


@dataclass(frozen=True)
class ScanFile:
    path: str  # absolute
    name: str  # from the inventory's folder, with forward slashes
    size: int
    changed_ns: int

    @property
    def identity(self) -> tuple[str, int, int]:
        """Stands in for the content, as hashing terabytes would take as long as mapping them."""
        return self.name, self.size, self.changed_ns


@dataclass
class Matches:
    scans: dict[str, list[ScanFile]] = field(default_factory=dict)  # by plot id
    failed: dict[str, str] = field(default_factory=dict)  # why a plot has none
    unreadable: dict[str, str] = field(default_factory=dict)  # by file: why its extent is unknown


def list_scans(folder: Path, leave_out: Iterable[Path] = ()) -> list[ScanFile]:
    """By name, from all folders below too. Hidden files are passed over: macOS leaves a `._x.laz` beside each."""
    skipped = {os.path.realpath(path) for path in leave_out}
    scans = []
    for parent, folders, names in os.walk(folder, onerror=_unlisted, followlinks=True):
        folders[:] = [name for name in sorted(folders) if _is_new(Path(parent, name), skipped)]
        for path in (Path(parent, name) for name in sorted(names)):
            if path.suffix.lower() in SCAN_SUFFIXES and _is_new(path, skipped):
                status = path.stat() if path.exists() else path.lstat()  # a broken link fails when it is read
                name = path.relative_to(folder).as_posix()
                scans.append(ScanFile(str(path.absolute()), name, status.st_size, status.st_mtime_ns))
    if not scans:
        message = tr("{path} holds no scans. Choose the folder with the files that end in {endings}.")
        raise InputError(message.format(path=folder, endings=", ".join(SCAN_SUFFIXES)))
    return sorted(scans, key=lambda scan: scan.name)


def _is_new(path: Path, seen: set[str]) -> bool:
    """Not hidden, and not a link to something that is already listed."""
    real = os.path.realpath(path)
    if path.name.startswith(".") or real in seen:
        return False
    seen.add(real)
    return True


def _unlisted(error: OSError) -> NoReturn:
    message = tr("{path} cannot be read ({reason}). Check the name and the folder.")
    raise InputError(message.format(path=error.filename, reason=error.strerror)) from error
