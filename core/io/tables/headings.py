"""What people call the columns, in English, German, French and Italian. Earlier names win."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

_LENGTHS_M = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}


def _with(names: Iterable[str], endings: Iterable[str]) -> tuple[str, ...]:
    return tuple(f"{name}_{ending}".rstrip("_") for ending in endings for name in names)


def _lengths(names: Iterable[str], usual: str) -> Mapping[str, float]:
    """Each heading, with the factor that turns its values into the usual unit."""
    factors = {**_LENGTHS_M, "": _LENGTHS_M[usual]}
    return {name: factor / factors[usual] for unit, factor in factors.items() for name in _with(names, [unit])}


_NUMBERED = ("id", "", "no", "nr", "number", "nummer", "name")
PLOT = (
    *_with(("plot", "probefläche", "probeflaeche", "fläche", "flaeche", "placette"), _NUMBERED),
    "clnr",
    "area_di_saggio",
)
TREE = _with(("tree", "stem", "baum", "arbre", "albero"), _NUMBERED)
ANY_ID = ("id", "name", "nr", "no", "number", "nummer", "numero", "nom", "nome", "code", "label")

_COORDINATE = ("", "m", "ft", "coord", "coordinate", "koord", "koordinate", "lv95", "lv03")
EAST = (
    *_with(("easting", "east", "ost", "est", "rechtswert", "x", "e"), _COORDINATE),
    "point_x",
    "coord_x",
    "centre_x",
    "center_x",
)
NORTH = (
    *_with(("northing", "north", "nord", "hochwert", "y", "n"), _COORDINATE),
    "point_y",
    "coord_y",
    "centre_y",
    "center_y",
)
LONGITUDE = _with(("longitude", "lon", "long", "lng", "längengrad", "longitudine"), ("", "deg", "wgs84"))
LATITUDE = _with(("latitude", "lat", "breitengrad", "latitudine"), ("", "deg", "wgs84"))
OUTLINE = ("wkt", "wkt_geom")
POSITION = (*EAST, *NORTH, *LONGITUDE, *LATITUDE, *OUTLINE)

QUADRANT = ("quadrant", "quadrante", "quad", "compass")
_COVER = {
    "established": ("established", "gesichert", "établie", "affermata"),
    "unestablished": ("unestablished", "ungesichert", "non_établie", "non_affermata"),
}
COVER_CLASS = {kind: _with(names, ("", "class", "cover", "klasse", "classe")) for kind, names in _COVER.items()}
COVER_PCT = {kind: _with(names, ("pct", "cover_pct", "percent")) for kind, names in _COVER.items()}

DBH_CM = _lengths(("dbh", "bhd", "dhp", "dpu", "d13", "diameter", "durchmesser", "diamètre", "diametro"), "cm")
DISTANCE_M = _lengths(("distance", "dist", "distanz", "entfernung", "distanza"), "m")
_AZIMUTH = ("azimuth", "azimut", "azi", "az", "bearing")
AZIMUTH_DEG = _with(_AZIMUTH, ("deg", "degrees"))
AZIMUTH_GON = _with(_AZIMUTH, ("gon", "g"))
AZIMUTH = _with(_AZIMUTH, ("", "grad"))  # “Grad” is degrees in German, but gon in English and French
