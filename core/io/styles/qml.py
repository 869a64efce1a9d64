"""The few elements of QGIS's style format that the looks are built from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement  # nosec B405 - writes XML, parses none

CLEAR = "0,0,0,0"

# QGIS makes every column 100 pixels wide, and cuts a longer heading at both ends.
_COLUMN_PX, _LETTER_PX, _MARGIN_PX = 100, 8, 24


class Rule(NamedTuple):
    label: str
    symbol: Element
    where: str = ""


def rgba(colour: str, opacity: float = 1.0) -> str:
    """A colour such as #0072b2 in QML's notation."""
    return ",".join(str(part) for part in (*bytes.fromhex(colour[1:]), round(255 * opacity)))


def fill(colour: str, outline: str, width_mm: float, dashed: bool = False) -> Element:
    stroke = {"outline_color": outline, "outline_width": width_mm, "outline_style": "dash" if dashed else "solid"}
    return _symbol("fill", "SimpleFill", {"color": colour, "joinstyle": "round", **stroke})


def line(colour: str, width_mm: float) -> Element:
    return _symbol("line", "SimpleLine", {"line_color": colour, "line_width": width_mm, "capstyle": "round"})


def marker(
    colour: str, outline: str, size_mm: float, *, width_mm: float = 0.25, sized_by: str = "", shape: str = "circle"
) -> Element:
    """The legend shows it at `size_mm`, the map at the value of the expression `sized_by`."""
    values = {"name": shape, "color": colour, "outline_color": outline, "outline_width": width_mm, "size": size_mm}
    symbol = _symbol("marker", "SimpleMarker", {**values, "scale_method": "diameter"})
    if sized_by:
        size = {"active": True, "expression": sized_by, "type": 3}
        defined = SubElement(symbol[0], "data_defined_properties")
        defined.append(_options({"name": "", "properties": {"size": size}, "type": "collection"}))
    return symbol


def at_centre(point: Element) -> Element:
    """A polygon's symbol that draws the marker `point` at its centre."""
    symbol = _symbol("fill", "CentroidFill", {"point_on_all_parts": 0})
    symbol[0].append(point)
    return symbol


def renderer(rules: Sequence[Rule]) -> Element:
    """Later rules are drawn over earlier ones."""
    root = Element("renderer-v2", type="RuleRenderer", symbollevels="0")
    listed, symbols = SubElement(root, "rules", key="root"), SubElement(root, "symbols")
    for number, rule in enumerate(rules):
        SubElement(listed, "rule", key=f"rule{number}", symbol=str(number), label=rule.label, filter=rule.where)
        rule.symbol.set("name", str(number))
        rule.symbol[0].set("pass", str(number))
        for inner in rule.symbol[0].iter("symbol"):
            inner.set("name", f"@{number}@0")
        symbols.append(rule.symbol)
    return root


def single(symbol: Element) -> Element:
    root = Element("renderer-v2", type="singleSymbol")
    symbol.set("name", "0")
    SubElement(root, "symbols").append(symbol)
    return root


def labels(expression: str, size_pt: float, offset_mm: float = 0) -> Element:
    """Dark text with a white halo, at the feature's centre or `offset_mm` above it."""
    root = Element("labeling", type="simple")
    settings = SubElement(root, "settings")
    text = SubElement(settings, "text-style", fieldName=expression, isExpression="1", textColor=rgba("#1a1a1a"))
    text.attrib.update(fontSize=str(size_pt), fontSizeUnit="Point", fontWeight="63", textOpacity="1")
    halo = SubElement(text, "text-buffer", bufferDraw="1", bufferSize="0.9", bufferSizeUnits="MM")
    halo.attrib.update(bufferColor=rgba("#ffffff"), bufferOpacity="0.9")
    SubElement(settings, "text-format", multilineAlign="1")
    SubElement(
        settings,
        "placement",
        placement="1",
        quadOffset="4",
        centroidWhole="1",
        yOffset=str(-offset_mm),
        offsetUnits="MM",
    )
    SubElement(settings, "rendering", drawLabels="1", obstacle="0")
    return root


def field_headings(aliases: Mapping[str, str]) -> list[Element]:
    """The fields' aliases, and an attribute table that is wide enough for them and hides the file's own row number."""
    listed, table = Element("aliases"), Element("attributetableconfig")
    columns = SubElement(table, "columns")
    SubElement(columns, "column", type="field", name="fid", hidden="1", width="-1")
    for index, (field, alias) in enumerate(aliases.items()):
        SubElement(listed, "alias", field=field, name=alias, index=str(index))
        width_px = max(_COLUMN_PX, _MARGIN_PX + _LETTER_PX * len(alias))
        SubElement(columns, "column", type="field", name=field, hidden="0", width=str(width_px))
    return [listed, table]


def text(words: str) -> str:
    """`words` as a literal of QGIS's expression language."""
    return "'" + words.replace("\\", "\\\\").replace("'", "''") + "'"


def _symbol(kind: str, layer_class: str, values: Mapping[str, object]) -> Element:
    symbol = Element("symbol", type=kind, alpha="1", clip_to_extent="0")
    SubElement(symbol, "layer", {"class": layer_class, "enabled": "1"}).append(_options(values))
    return symbol


def _options(values: Mapping[str, object]) -> Element:
    options = Element("Option", type="Map")
    for name, value in values.items():
        if isinstance(value, Mapping):
            option = _options(value)
        elif isinstance(value, bool):
            option = Element("Option", type="bool", value=str(value).lower())
        else:
            option = Element("Option", type="QString", value=str(value))
        option.set("name", name)
        options.append(option)
    return options
