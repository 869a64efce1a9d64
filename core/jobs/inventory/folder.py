"""The scans in an inventory's folder."""

from __future__ import annotations

import os
import re
import stat
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ...io.scans import SCAN_SUFFIXES
from ...model.errors import InputError
from ...model.translation import tr

# Bins, snapshots and indexes of Windows, macOS, Linux and network drives. They go by name, since a drive's marks for
# hidden folders are lost on other systems.
_SYSTEM_FOLDER = re.compile(
    r"\$.*|system volume information|recycle[rd]|found\.\d{3}|lost\+found|__macosx|network trash folder"
    r"|[#@]recycle|[#~]snapshot|@recently-snapshot|@eadir|dfsrprivate",
    re.IGNORECASE,
)
_HIDDEN_STARTS = (".", "~$")  # macOS leaves a `._x.laz` beside each file, and Office a `~$x.csv` beside an open one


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
    unreadable: dict[str, str] = field(default_factory=dict)  # by file or folder: why it plays no part


def list_scans(
    folder: Path, leave_out: Iterable[Path] = (), unreadable: dict[str, str] | None = None
) -> list[ScanFile]:
    """By name, from all folders below too, but for hidden ones and the system's.

    What cannot be looked into is entered in `unreadable`, with the reason.
    """
    seen = {os.path.realpath(path) for path in (folder, *leave_out)}
    scans, failures = [], list[OSError]()
    for parent, folders, names in os.walk(folder, onerror=failures.append, followlinks=True):
        folders[:] = [
            name for name in sorted(folders) if not _SYSTEM_FOLDER.fullmatch(name) and _is_new(Path(parent, name), seen)
        ]
        for path in (Path(parent, name) for name in sorted(names)):
            if path.suffix.lower() in SCAN_SUFFIXES and _is_new(path, seen):
                try:
                    status = path.stat()
                    size, changed_ns = status.st_size, status.st_mtime_ns
                except OSError:  # such as a broken link: it fails its plots when it is read
                    size, changed_ns = 0, 0
                scans.append(ScanFile(str(path.absolute()), path.relative_to(folder).as_posix(), size, changed_ns))
    message = tr("{path} cannot be read ({reason}). Check the name and the folder.")
    reasons = {
        os.path.abspath(error.filename): message.format(path=error.filename, reason=error.strerror)
        for error in failures
    }
    if not scans:
        empty = tr("{path} holds no scans. Choose the folder with the files that end in {endings}.")
        raise InputError(next(iter(reasons.values()), empty.format(path=folder, endings=", ".join(SCAN_SUFFIXES))))
    if unreadable is not None:
        unreadable.update(reasons)
    return sorted(scans, key=lambda scan: scan.name)


def _is_new(path: Path, seen: set[str]) -> bool:
    """Not hidden, and not a link to something that is already listed."""
    if path.name.startswith(_HIDDEN_STARTS) or _is_marked_hidden(path) or (real := os.path.realpath(path)) in seen:
        return False
    seen.add(real)
    return True


def _is_marked_hidden(path: Path) -> bool:
    """On Windows or macOS. Windows' mark “system” alone says nothing: folders with an icon of their own have it."""
    try:
        status = path.lstat()
    except OSError:
        return False
    on_windows = getattr(status, "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN
    return bool(on_windows or getattr(status, "st_flags", 0) & stat.UF_HIDDEN)
