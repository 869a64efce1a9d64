"""GDAL through its own bindings, leaving their global state as QGIS set it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ...model.layers.definition import Column, Layer, LayerSpec
from .features import from_wkb, key_column, to_wkb

_GEOMETRIES = {
    "Point": ogr.wkbPoint,
    "LineString": ogr.wkbLineString,
    "Polygon": ogr.wkbPolygon,
    "MultiPoint": ogr.wkbMultiPoint,
    "MultiLineString": ogr.wkbMultiLineString,
    "MultiPolygon": ogr.wkbMultiPolygon,
}
_GEOMETRIES.update({f"{name} Z": ogr.GT_SetZ(code) for name, code in _GEOMETRIES.items()})
_FIELDS = {int: ogr.OFTInteger64, float: ogr.OFTReal, str: ogr.OFTString, bool: ogr.OFTInteger}


def layer_names(path: Path) -> list[str]:
    with _session({}):
        source = _made(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        try:
            return [source.GetLayer(index).GetName() for index in range(source.GetLayerCount())]
        finally:
            del source  # closes the file, which a traceback would otherwise hold open


def read(path: Path, name: str, options: Mapping[str, str]) -> Layer:
    with _session(options):
        source = _made(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        try:
            return _read_table(_made(source.GetLayerByName(name)))
        finally:
            del source


def write(path: Path, layer: Layer, append: bool) -> None:
    with _session({}):
        if path.exists():
            target = _made(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE))
        else:
            target = _made(gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
        try:
            table = _made(target.GetLayerByName(layer.spec.name)) if append else _create_table(target, layer)
            _done(target.StartTransaction())
            for row in layer.rows:
                _done(table.CreateFeature(_feature(table, layer.spec, row)))
            _done(target.CommitTransaction())
        finally:
            del target


def _read_table(table: ogr.Layer) -> Layer:
    fields = table.schema
    columns = tuple(Column(_text(field.GetName()), _kind(field), _text(field.GetName()), "") for field in fields)
    code = table.GetGeomType()
    plain = ogr.GT_SetModifier(ogr.GT_GetLinear(code), ogr.GT_HasZ(code), False)
    names = {code: name for name, code in _GEOMETRIES.items()}
    geometry = None if code == ogr.wkbNone else names.get(plain, "Unknown")
    key = key_column(table.GetFIDColumn(), columns)
    rows = []
    gdal.ErrorReset()
    for feature in table:
        row = {column.name: feature.GetFID() for column in key}
        row.update({column.name: _value(feature, index, column.kind) for index, column in enumerate(columns)})
        if geometry:
            row["geometry"] = _shape(feature.GetGeometryRef())
        rows.append(row)
    _done(gdal.GetLastErrorType() >= gdal.CE_Failure)  # a damaged file merely ends the loop early
    crs = table.GetSpatialRef()
    spec = LayerSpec(table.GetName(), geometry, table.GetName(), "", key + columns)
    return Layer(spec, rows, _text(crs.ExportToWkt(["FORMAT=WKT2_2018"])) if crs else None)


def _kind(field: ogr.FieldDefn) -> type:
    if field.GetType() in (ogr.OFTInteger, ogr.OFTInteger64):
        return bool if field.GetSubType() == ogr.OFSTBoolean else int
    return float if field.GetType() == ogr.OFTReal else str


def _value(feature: ogr.Feature, index: int, kind: type) -> Any:
    if not feature.IsFieldSetAndNotNull(index):
        return None
    if kind is not str:
        value = feature.GetField(index)
        return kind(value) if value == value else None
    text = _text(feature.GetFieldAsString(index))
    if feature.GetFieldType(index) in (ogr.OFTDate, ogr.OFTDateTime):
        return text.replace("/", "-").replace(" ", "T")
    return text


def _text(text: str | bytes) -> str:
    """GDAL hands on what is not UTF-8 as it finds it. Latin-1 keeps each byte, for those who know better."""
    raw = text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def _shape(geometry: ogr.Geometry | None) -> Any:
    if geometry is None:
        return None
    plain = geometry.GetLinearGeometry()
    plain.SetMeasured(False)
    return from_wkb(plain.ExportToWkb())


def _create_table(target: gdal.Dataset, layer: Layer) -> ogr.Layer:
    spec, crs = layer.spec, None
    if spec.geometry:
        crs = osr.SpatialReference()
        _done(crs.SetFromUserInput(layer.crs))
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    code = _GEOMETRIES.get(spec.geometry, ogr.wkbUnknown) if spec.geometry else ogr.wkbNone
    table = _made(target.CreateLayer(spec.name, crs, code, ["OVERWRITE=YES"]))
    for column in spec.columns:
        field = ogr.FieldDefn(column.name, _FIELDS[column.kind])
        if column.kind is bool:
            field.SetSubType(ogr.OFSTBoolean)
        _done(table.CreateField(field))
    return table


def _feature(table: ogr.Layer, spec: LayerSpec, row: Mapping[str, Any]) -> ogr.Feature:
    feature = ogr.Feature(table.GetLayerDefn())
    for index, column in enumerate(spec.columns):
        value = row.get(column.name)
        if value is None or value != value:
            feature.SetFieldNull(index)
        elif column.kind in (int, bool):
            feature.SetFieldInteger64(index, int(value))
        else:
            feature.SetField(index, column.kind(value))
    wkb = to_wkb(row.get("geometry"), spec.geometry)
    if wkb:
        feature.SetGeometry(_made(ogr.CreateGeometryFromWkb(wkb)))
    return feature


@contextmanager
def _session(options: Mapping[str, str]) -> Iterator[None]:
    """GDAL silent and set to `options`, for this thread only."""
    with ExitStack() as stack:
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, which warns if no choice is made
                stack.enter_context(module.ExceptionMgr(useExceptions=True))
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        stack.callback(gdal.PopErrorHandler)
        for key, value in options.items():
            stack.callback(gdal.SetThreadLocalConfigOption, key, gdal.GetThreadLocalConfigOption(key, None))
            gdal.SetThreadLocalConfigOption(key, value)
        yield


def _made(result: Any) -> Any:
    _done(result is None)
    return result


def _done(status: int) -> None:
    if status:
        raise RuntimeError(gdal.GetLastErrorMsg())
