"""Scans matched to plots by a field that names them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from ...model.errors import InputError
from ...model.translation import tr
from .folder import Matches, ScanFile


def match_by_name(names: Mapping[str, str | None], scans: Sequence[ScanFile]) -> Matches:
    """`names` holds, by plot id, file names, folder names or patterns, with semicolons between."""
    by_name: dict[str, dict[str, list[ScanFile]]] = defaultdict(lambda: defaultdict(list))
    for scan in scans:
        path = PurePosixPath(scan.name.casefold())
        for alias in {
            str(path),
            path.name,
            str(path.with_suffix("")),
            path.stem,
            scan.path.replace("\\", "/").casefold(),
        }:
            by_name[alias][scan.name].append(scan)
        for folder in list(path.parents)[:-1]:
            by_name[str(folder)][str(folder) + "/"].append(scan)
    matches = Matches()
    for plot_id, text in names.items():
        wanted = [name.strip() for name in (text or "").split(";") if name.strip()]
        try:
            if not wanted:
                raise InputError(tr("The plot's scan field is empty. Enter the name of its scan."))
            found = {scan for name in wanted for scan in _named(name, by_name, scans)}
            matches.scans[plot_id] = sorted(found, key=lambda scan: scan.name)
        except InputError as error:
            matches.failed[plot_id] = str(error)
    return matches


def _named(name: str, by_name: Mapping[str, Mapping[str, list[ScanFile]]], scans: Sequence[ScanFile]) -> list[ScanFile]:
    key = PurePosixPath(name.replace("\\", "/")).as_posix()
    meanings = by_name.get(key.casefold(), {})
    if key in meanings:
        return meanings[key]
    if len(meanings) > 1:
        message = tr("“{name}” could be any of {files}. Enter the scan's folder and ending too.")
        raise InputError(message.format(name=name, files=", ".join(list(meanings)[:5])))
    pattern = key.casefold().replace("[", "[[]")
    found = next(iter(meanings.values()), None) or [
        scan for scan in scans if any(fnmatchcase(scan.name.casefold(), start + pattern) for start in ("", "*/"))
    ]
    if not found:
        raise InputError(tr("The folder has no scan “{name}”. Check the plot's scan field.").format(name=name))
    return found
