"""The coordinate system and units in which scans are read."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pyproj import CRS
from pyproj.exceptions import ProjError

from ...model.errors import InputError
from ...model.plot import Plot
from ...model.settings.scan import UNITS_M, ScanSettings
from ...model.translation import tr
from ..plots.crs import horizontal, is_grid

LOCAL_WITHIN_M = 10_000  # coordinates this near to zero are a scanner's own, whatever the file is tagged with
_LENGTHS_M = (1e-4, 1e4)  # of any unit in which a map is drawn


@dataclass(frozen=True)
class Reference:
    """What a file or the user says about coordinates. None stands for not said."""

    crs: CRS | None = None  # projected
    xy_unit_m: float | None = None
    z_unit_m: float | None = None
    vertical_datum: str | None = None
    angular: bool = False  # degrees, or axes through the Earth's centre
    unreadable: bool = False  # there is a CRS record, but it names no usable CRS
    hints_at_feet: bool = False  # and that record speaks of feet


@dataclass(frozen=True)
class Agreement:
    """The one reference of a set of scans."""

    crs: str | None  # WKT
    crs_unit_m: float  # of the results' x and y; differs from `xy_unit_m` only for a scan placed by a bearing
    xy_unit_m: float
    z_units_m: tuple[float, ...]  # file by file
    warnings: tuple[str, ...]


def reference_from(text: str) -> Reference:
    """From WKT, a PROJ string or a code, as found in a file."""
    text = text.strip("\0 \t\r\n'\"")
    if not text:
        return Reference()
    try:
        return _described(CRS.from_user_input(text))
    except (ProjError, ValueError):
        return Reference(unreadable=True, hints_at_feet=bool(re.search(r"foot|feet|ftus|us-ft", text, re.IGNORECASE)))


def in_unit(reference: Reference, unit_m: float) -> Reference:
    """The same projection, with x and y counted in another unit."""
    crs = reference.crs
    if crs is not None and _same_unit(reference.xy_unit_m, unit_m):
        return replace(reference, hints_at_feet=False)
    if crs is not None:
        name = next((name for name, length in UNITS_M.items() if math.isclose(length, unit_m)), f"{unit_m:g} m")
        definition = _unbound(crs).to_json_dict()
        definition.pop("id", None)
        definition["name"] += f" ({name})"
        for axis in definition["coordinate_system"]["axis"]:
            axis["unit"] = {"type": "LinearUnit", "name": name, "conversion_factor": unit_m}
        crs = CRS.from_json_dict(definition)
    return replace(reference, crs=crs, xy_unit_m=unit_m, hints_at_feet=False)


def is_length(unit_m: float) -> bool:
    return _LENGTHS_M[0] <= unit_m <= _LENGTHS_M[1]


def agree(files: Mapping[Path, Reference], plots: Sequence[Plot], settings: ScanSettings) -> Agreement:
    """The user's word counts first, then the files', then the plots'. Files that contradict each other are refused."""
    own = {path: _overridden(path, reference, settings) for path, reference in files.items()}
    unread = tr("The CRS in {path} is not usable and was ignored. Set “Scan CRS” if the results should have one.")
    warnings = [unread.format(path=path) for path, reference in own.items() if reference.unreadable]
    _refuse_contradictions(own)

    leader = next((each for each in own.values() if each.crs), None)
    if leader is not None:
        note = tr("{path} has no CRS and was taken to be in {crs}, like the other scans.")
        warnings += [note.format(path=path, crs=_name(leader)) for path, each in own.items() if not each.crs]
    stated_m = next((each.xy_unit_m for each in own.values() if each.xy_unit_m), None)
    if settings.scanner_bearing_deg is not None:
        leader = _given(settings.crs) if settings.crs else _of_plots(plots)
        xy_unit_m, crs_unit_m = stated_m or 1.0, leader.xy_unit_m or stated_m or 1.0
    else:
        leader = leader or _of_plots(plots)
        leader = in_unit(leader, stated_m) if stated_m else leader
        xy_unit_m = crs_unit_m = leader.xy_unit_m or 1.0

    stated_z_m = next((each.z_unit_m for each in own.values() if each.z_unit_m), None)
    if stated_z_m is None and xy_unit_m != 1 and settings.xy_unit == "auto":
        warnings.append(tr("The scan does not state the unit of z. It was taken to be that of x and y, not metres."))
    z_units_m = tuple(each.z_unit_m or stated_z_m or xy_unit_m for each in own.values())
    return Agreement(leader.crs.to_wkt() if leader.crs else None, crs_unit_m, xy_unit_m, z_units_m, tuple(warnings))


def refuse_distortion(scan_name: str, agreement: Agreement, x_m: float, y_m: float) -> None:
    """Web Mercator, or a grid far from its home, would stretch every diameter and area."""
    x, y = x_m / agreement.crs_unit_m, y_m / agreement.crs_unit_m
    if math.hypot(x_m, y_m) > LOCAL_WITHIN_M and not is_grid(agreement.crs, x, y):
        message = tr(
            "{crs} distorts lengths where {scan} lies. Reproject the scan to the national grid or UTM or, "
            "if that is not its CRS, set “Scan CRS”."
        )
        raise InputError(message.format(crs=CRS(agreement.crs).name, scan=scan_name))


def _described(crs: CRS) -> Reference:
    parts = _unbound(crs).sub_crs_list or [crs]
    across, axes = parts[0], [axis for part in parts for axis in _unbound(part).axis_info]
    if across.is_geographic or across.is_geocentric:
        return Reference(angular=True)
    level = next((axis.unit_conversion_factor for axis in axes if axis.direction != "up"), None)
    up = next((axis.unit_conversion_factor for axis in axes if axis.direction == "up"), None)
    if not all(is_length(unit_m) for unit_m in (level, up) if unit_m is not None):
        return Reference(unreadable=True)
    datum = next((_unbound(part).datum for part in parts if part.is_vertical), None)
    known = datum.name if datum is not None and "unknown" not in datum.name.lower() else None
    return Reference(across if across.is_projected else None, level, up, known)


def _given(crs: str | None) -> Reference:
    horizontal(crs)  # refuses what is no CRS
    reference = reference_from(crs or "")
    if reference.angular:
        message = tr("“Scan CRS” is in degrees or Earth-centred. Reproject the scan to the national grid or UTM.")
        raise InputError(message)
    return reference


def _of_plots(plots: Sequence[Plot]) -> Reference:
    crs = next((crs for crs in map(horizontal, (plot.crs for plot in plots)) if crs and crs.is_projected), None)
    return _described(crs) if crs else Reference()


def _overridden(path: Path, reference: Reference, settings: ScanSettings) -> Reference:
    if settings.scanner_bearing_deg is not None:
        reference = Reference(None, reference.xy_unit_m, reference.z_unit_m, hints_at_feet=reference.hints_at_feet)
    elif settings.crs:
        given = _given(settings.crs)
        if reference.crs is None and reference.xy_unit_m and reference.xy_unit_m != 1:  # a unit that no CRS implied
            given = in_unit(given, reference.xy_unit_m)
        # A file that is wrong about the unit of x and y is not believed about z either.
        believed = reference.xy_unit_m is None or _same_unit(reference.xy_unit_m, given.xy_unit_m)
        reference = replace(given, z_unit_m=given.z_unit_m or (reference.z_unit_m if believed else None))
    if settings.xy_unit != "auto":
        unit_m = UNITS_M[settings.xy_unit]
        believed = reference.xy_unit_m is None or _same_unit(reference.xy_unit_m, unit_m)
        reference = replace(in_unit(reference, unit_m), z_unit_m=reference.z_unit_m if believed else None)
    if settings.z_unit != "auto":
        reference = replace(reference, z_unit_m=UNITS_M[settings.z_unit])
    if reference.angular:
        message = tr(
            "{path} is in degrees or Earth-centred coordinates. Reproject it to the national grid or UTM or, "
            "if its CRS is wrong, set “Scan CRS”."
        )
        raise InputError(message.format(path=path))
    if reference.hints_at_feet:
        message = tr("The CRS in {path} is not usable, and speaks of feet. Set “Scan CRS” or “Unit of x and y”.")
        raise InputError(message.format(path=path))
    return reference


def _refuse_contradictions(files: Mapping[Path, Reference]) -> None:
    message = tr(
        "{first} ({first_crs}) and {second} ({second_crs}) are in different coordinate systems. "
        "Reproject one of them or, if one is wrongly tagged, set “Scan CRS”."
    )
    for fact, same in (("crs", _same_crs), ("xy_unit_m", _same_unit), ("vertical_datum", _same_datum)):
        stated = [(path, each) for path, each in files.items() if getattr(each, fact)]
        for path, each in stated[1:]:
            first, leader = stated[0]
            if not same(getattr(leader, fact), getattr(each, fact)):
                names = {"first_crs": _name(leader), "second_crs": _name(each)}
                raise InputError(message.format(first=first, second=path, **names))


def _name(reference: Reference) -> str:
    across = reference.crs.name if reference.crs else f"{reference.xy_unit_m or 1:g} m"
    return f"{across} + {reference.vertical_datum}" if reference.vertical_datum else across


def _unbound(crs: CRS) -> CRS:
    """Without the datum shift that older WKT carries along."""
    return crs.source_crs or crs if crs.is_bound else crs


def _same_crs(one: CRS, other: CRS) -> bool:
    one, other = _unbound(one), _unbound(other)
    return one.equals(other, ignore_axis_order=True) or (one.to_epsg() or -1) == other.to_epsg()


def _same_unit(one: float | None, other: float | None) -> bool:
    """The two feet count as one, so that the CRS decides: they are often mixed up, and differ by metres in a grid."""
    return one is not None and other is not None and math.isclose(one, other, rel_tol=1e-5)


def _same_datum(one: str, other: str) -> bool:
    return re.sub(r"\W|_|of", "", one.lower()) == re.sub(r"\W|_|of", "", other.lower())
