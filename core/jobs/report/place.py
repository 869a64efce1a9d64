"""Where a plot lies."""

from __future__ import annotations

from contextlib import suppress

from shapely.geometry import Point

from ...io.plots.crs import crs_name, horizontal, in_degrees, reproject
from ...model.errors import InputError
from ...model.translation import tr
from .markup import Html, note
from .result import PlotView


def place_note(plot: PlotView) -> Html:
    """The middle of its outline, in the map's CRS and in degrees."""
    x, y = plot.middle.tolist()
    places = 7 if in_degrees(plot.crs) else 2
    where = f"{x:.{places}f}, {y:.{places}f}"
    found = horizontal(plot.crs)
    if found is None:
        return note(tr("Centre: {where}, in the scan's own coordinates. The map has no CRS.").format(where=where))
    code = found.to_epsg()
    text = tr("Centre: {where} in {crs}.").format(where=where, crs=crs_name(plot.crs) + f" (EPSG:{code})" * bool(code))
    with suppress(InputError):  # a CRS of which PROJ knows no way to WGS 84
        longitude, latitude = reproject(Point(x, y), plot.crs, "EPSG:4326").coords[0]
        if code != 4326:
            degrees = tr("Latitude {latitude:.5f}°, longitude {longitude:.5f}°.")
            text += " " + degrees.format(latitude=latitude, longitude=longitude)
    return note(text)
