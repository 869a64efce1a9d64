"""Which scans belong to which plot."""

from __future__ import annotations

import hashlib
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

import numpy as np

from ..errors import InputError, MissingPackageError
from ..plots import place_plots
from ..plots.crs import unit_m
from ..plots.plot import Plot
from ..progress import Progress
from ..read import scan_extent
from ..settings import ScanSettings, Settings, settings_of
from ..translation import tr
from ..version import VERSION
from .folder import ScanFile
from .parts import Parts, pack


@dataclass
class Matches:
    scans: dict[str, list[ScanFile]] = field(default_factory=dict)  # by plot id
    failed: dict[str, str] = field(default_factory=dict)  # why a plot has none
    unreadable: dict[str, str] = field(default_factory=dict)  # by file: why its extent is unknown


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


def match_by_extent(
    plots: Sequence[Plot], scans: Sequence[ScanFile], settings: Settings, parts: Parts, progress: Progress
) -> Matches:
    """A plot gets every scan whose extent meets it or its buffer."""
    matches = Matches()
    by_crs: dict[str | None, dict[ScanFile, Sequence[float]]] = defaultdict(dict)
    for scan in progress.part(0, 0.7).over(scans):
        try:
            crs, bounds = _extent(scan, settings, parts)
            by_crs[crs][scan] = bounds
        except (InputError, MissingPackageError) as error:
            matches.unreadable[scan.path] = str(error)

    groups = [(crs, list(found), np.array(list(found.values())) * unit_m(crs)) for crs, found in by_crs.items()]
    for plot in progress.part(0.7, 1).over(plots):
        near: list[ScanFile] = []
        reason = tr("No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both.")
        for crs, files, bounds_m in groups:
            try:
                low, high = np.reshape(place_plots([plot], crs, unit_m(crs), settings)[0].outline.bounds, (2, 2))
            except InputError as error:
                reason = str(error) if len(groups) == 1 else reason
                continue
            meets = (bounds_m[:, :2] <= high + settings.buffer_m) & (bounds_m[:, 2:] >= low - settings.buffer_m)
            near += [files[index] for index in np.flatnonzero(meets.all(axis=1))]
        if near:
            matches.scans[plot.plot_id] = sorted(near, key=lambda scan: scan.name)
        else:
            matches.failed[plot.plot_id] = reason
    return matches


def _extent(scan: ScanFile, settings: Settings, parts: Parts) -> tuple[str | None, Sequence[float]]:
    """Kept for the next run, as some formats must be read to their end for it."""
    facts = [scan.identity, [getattr(settings, entry.name) for entry in settings_of(ScanSettings)], VERSION]
    key, fingerprint = f"extent {scan.name}", hashlib.sha256(json.dumps(facts).encode("ascii")).hexdigest()
    known = parts.load(key, fingerprint)
    if known is None:
        extent = scan_extent(Path(scan.path), settings)
        known = (extent.crs, extent.bounds)
        parts.save(key, fingerprint, pack(known))
    return known
