"""What can be known of a scan's place before it is aligned: how much of it to read, and which plot it is of."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from shapely.geometry import Point, box

from ...field.alignment.stem_map import StemMap
from ...io.plots import Plot, place_plots
from ...io.plots.crs import horizontal, in_degrees, is_grid, reproject
from ...io.scans.formats import open_source
from ...io.scans.reference import LOCAL_WITHIN_M, agree
from ...model.errors import InputError
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.translation import tr

# Of a scan wider than the first, only the second is read around the plot or the scanner.
WIDE_M, AROUND_M = 200.0, 50.0


def reading(paths: Sequence[Path], plots: Sequence[Plot], settings: Settings) -> tuple[list[Plot], Settings]:
    """The plots and settings with which to read the scans. Only their headers are looked at."""
    around = replace(settings, buffer_m=AROUND_M)
    if settings.scanner_bearing_deg is not None:
        return list(plots), around
    sources = [open_source(path) for path in paths]
    declared = [bounds for source in sources if (bounds := source.bounds()) is not None]
    if len(declared) < len(sources) or settings.up_axis != "z":
        return [], settings
    agreement = agree({source.path: source.reference for source in sources}, plots, settings)
    corners = np.reshape(declared, (-1, 2)) * agreement.xy_unit_m
    extent = box(*corners.min(axis=0), *corners.max(axis=0))
    met = _met(plots, agreement.crs, agreement.crs_unit_m, extent, settings)
    if np.ptp(corners, axis=0).max() > WIDE_M and (met or extent.contains(Point(0, 0))):
        return met or [Plot("1", Point(0, 0), size_m=25)], around
    if met and agreement.crs and not any(source.reference.crs for source in sources):
        return [], replace(settings, crs=agreement.crs)  # and so in the plots' unit
    return [], settings


def own_plots(scan: Scan, plots: Sequence[Plot], maps: Mapping[str, StemMap], settings: Settings) -> list[Plot]:
    """The plots that one turn and shift of this scan are to serve."""
    x, y, _ = scan.frame.origin_m
    extent = box(*(np.array([*scan.low_mm[:2], *scan.high_mm[:2]]) / 1000 + [x, y, x, y]))
    met = _met(plots, scan.frame.crs, scan.frame.xy_unit_m, extent, settings)
    own = met or [plot for plot in plots if maps[plot.plot_id].field.stems] or list(plots[:1])
    if len(own) > 1 and (not met or any(maps[plot.plot_id].is_polar for plot in own)):
        message = tr(
            "{scan} can be aligned to one plot at a time, but {count} come into question. "
            "Select one, or use “Map an inventory”."
        )
        raise InputError(message.format(scan=scan.name, count=len(own)))
    return own


def working_crs(scan: Scan, plots: Sequence[Plot], stem_map: StemMap) -> str | None:
    """The grid of the aligned scan: its own if it was placed at all, else the plots', the stem map's, or UTM."""
    if plots:
        place, given = plots[0].geometry.centroid, plots[0].crs
    else:
        place, given = stem_map.field.stems[0].point or Point(0, 0), stem_map.field.crs
    given = given or stem_map.field.crs
    x_m, y_m, _ = scan.frame.origin_m
    if (known := horizontal(given)) is None:
        apart_m = math.dist((x_m, y_m), np.multiply(place.coords[0][:2], scan.frame.xy_unit_m))
        return scan.frame.crs if apart_m < LOCAL_WITHIN_M else None
    if scan.frame.crs and math.hypot(x_m, y_m) > LOCAL_WITHIN_M:
        return scan.frame.crs
    if is_grid(given, place.x, place.y):
        return str(known.to_wkt())
    own, (lon, lat) = stem_map.field.crs, reproject(place, given, "EPSG:4326").coords[0]
    zone = f"EPSG:{(32601 if lat >= 0 else 32701) + int((lon + 180) % 360 // 6)}"
    usable = horizontal(own) is not None and is_grid(own, *reproject(place, given, own).coords[0])
    return str((horizontal(own if usable else zone) or known).to_wkt())


def _met(plots: Sequence[Plot], crs: str | None, unit_m: float, extent: object, settings: Settings) -> list[Plot]:
    placeable = [plot for plot in plots if crs or not in_degrees(plot.crs)]
    placed = place_plots(placeable, crs, unit_m, settings) if placeable else []
    return [plot for plot, local in zip(placeable, placed) if local.outline.intersects(extent)]
