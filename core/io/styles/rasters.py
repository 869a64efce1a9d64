"""The looks of the two rasters. They are grey, so that the footprints' colours above them keep their meaning."""

from __future__ import annotations

from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 - writes XML, parses none

from ...model.raster_files import SLICE
from ...model.translation import tr

_HEIGHT_COLOURS = {0: "#ffffff", 0.25: "#f3f0e9", 0.5: "#ded9cf", 1.3: "#c8c3b9", 2.5: "#b5b0a7", 4: "#a39f97"}
_BARK_COLOURS = {1: "#c2185b", 5: "#6a0030"}


def raster_label(kind: str) -> str:
    return tr("Breast-height slice") if kind == SLICE else tr("Understory height")


def raster_style(kind: str) -> str:
    colours, unit = (_BARK_COLOURS, "") if kind == SLICE else (_HEIGHT_COLOURS, " m")
    root = Element("qgis", version="3.22.0", styleCategories="Symbology")
    pipe = SubElement(root, "pipe")
    limits = {"classificationMin": str(min(colours)), "classificationMax": str(max(colours))}
    renderer = SubElement(pipe, "rasterrenderer", limits, type="singlebandpseudocolor", band="1", opacity="1")
    ramp = SubElement(SubElement(renderer, "rastershader"), "colorrampshader", colorRampType="INTERPOLATED", clip="0")
    ramp.attrib.update(minimumValue=str(min(colours)), maximumValue=str(max(colours)))
    for number, colour in colours.items():
        SubElement(ramp, "item", value=str(number), color=colour, alpha="255", label=f"{number:g}{unit}")
    SubElement(ramp, "rampLegendSettings", useContinuousLegend="0")
    return tostring(root, encoding="unicode")
