"""The few elements of QGIS's style format that the looks are built from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement  # nosec B405 - writes XML, parses none

CLEAR = "0,0,0,0"
_ABOVE, _BELOW = 1, 7  # among the nine places around a label's point


class Rule(NamedTuple):
    label: str
    symbol: Element
    where: str = ""


def rgba(colour: str, opacity: float = 1.0) -> str:
    """A colour such as #0072b2 in QML's notation."""
    return ",".join(str(part) for part in (*bytes.fromhex(colour[1:]), round(255 * opacity)))


def fill(colour: str, outline: str, width_mm: float, dashed: bool = False, pattern: str = "solid") -> Element:
    stroke = {"outline_color": outline, "outline_width": width_mm, "outline_style": "dash" if dashed else "solid"}
    return _symbol("fill", "SimpleFill", {"color": colour, "style": pattern, "joinstyle": "round", **stroke})


def line(colour: str, width_mm: float) -> Element:
    return _symbol("line", "SimpleLine", {"line_color": colour, "line_width": width_mm, "capstyle": "round"})


def marker(
    colour: str, outline: str, size_mm: float, *, width_mm: float = 0.25, sized_by: str = "", shape: str = "circle"
) -> Element:
    """The legend shows it at `size_mm`, the map at the value of the expression `sized_by`."""
    values = {"name": shape, "color": colour, "outline_color": outline, "outline_width": width_mm, "size": size_mm}
    symbol = _symbol("marker", "SimpleMarker", {**values, "scale_method": "diameter"})
    return with_expressions(symbol, size=sized_by) if sized_by else symbol


def true_circle(outline: str, diameter_m: str) -> Element:
    """A circle whose diameter on the ground is the value of an expression."""
    symbol = marker(CLEAR, outline, 0.1, width_mm=0.3, sized_by=diameter_m)
    symbol[0][0].extend(options({"size_unit": "RenderMetersInMapUnits"}))
    return symbol


def with_expressions(symbol: Element, **expressions: str) -> Element:
    """`symbol`, with properties such as size or fillColor taken from expressions."""
    SubElement(symbol[0], "data_defined_properties").append(_properties(expressions))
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


def labels_outside(expression: str, size_pt: float, whole: str = "$geometry") -> Element:
    """Labels that cover nothing in the geometry `whole`: above it or, for a feature in its southern half, below."""
    root = labels(expression, size_pt)
    north = f"y(centroid($geometry)) >= y(centroid({whole})) - bounds_height($geometry) / 100"
    place = f"make_point(x(centroid($geometry)), if({north}, y_max({whole}), y_min({whole})))"
    for placement in root.iter("placement"):
        placement.attrib.update(geometryGeneratorEnabled="1", geometryGeneratorType="PointGeometry")
        placement.set("geometryGenerator", place)
    side = {"OffsetQuad": f"if({north}, {_ABOVE}, {_BELOW})", "OffsetXY": f"if({north}, '0,-1', '0,1')"}
    SubElement(root[0], "dd_properties").append(_properties(side))
    return root


def text(words: str) -> str:
    """`words` as a literal of QGIS's expression language."""
    return "'" + words.replace("\\", "\\\\").replace("'", "''") + "'"


def _symbol(kind: str, layer_class: str, values: Mapping[str, object]) -> Element:
    symbol = Element("symbol", type=kind, alpha="1", clip_to_extent="0")
    SubElement(symbol, "layer", {"class": layer_class, "enabled": "1"}).append(options(values))
    return symbol


def _properties(expressions: Mapping[str, str]) -> Element:
    properties = {name: {"active": True, "expression": formula, "type": 3} for name, formula in expressions.items()}
    return options({"name": "", "properties": properties, "type": "collection"})


def options(value: object) -> Element:
    """Nested dicts and lists of plain values, as QGIS stores them."""
    if isinstance(value, Mapping):
        option = Element("Option", type="Map")
        for name, inner in value.items():
            option.append(child := options(inner))
            child.set("name", name)
    elif isinstance(value, list):
        option = Element("Option", type="List")
        option.extend([options(inner) for inner in value])
    elif isinstance(value, bool):
        option = Element("Option", type="bool", value=str(value).lower())
    else:
        option = Element("Option", type="QString", value=str(value))
    return option
