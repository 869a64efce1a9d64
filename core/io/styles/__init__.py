"""How the layers look in QGIS. Styles are QML text, so the command line can store them without QGIS."""

from __future__ import annotations

from xml.etree.ElementTree import Element, tostring  # nosec B405 - writes XML, parses none

from ...model.layers.catalogue import layer_specs
from ...model.translation import tr
from .looks import CLASS_COLOURS, DOUBT_COLOUR, INK, JUVENILE_COLOUR, LOOKS, class_label
from .qml import field_headings

__all__ = ["CLASS_COLOURS", "DOUBT_COLOUR", "INK", "JUVENILE_COLOUR", "LAYER_ORDER", "class_label", "style_for"]

# From the top of the legend to its bottom
LAYER_ORDER = tuple(LOOKS)


def style_for(layer_name: str) -> str | None:
    """The symbols, labels and field aliases of a layer, or None if there is no layer of that name."""
    aliases = {
        column.name: tr(column.label) for spec in layer_specs() if spec.name == layer_name for column in spec.columns
    }
    look = LOOKS[layer_name]() if layer_name in LOOKS else []
    if not aliases and not look:
        return None
    labelled = any(part.tag == "labeling" for part in look)
    root = Element("qgis", version="3.22.0", labelsEnabled=str(int(labelled)))
    root.set("styleCategories", "Symbology|Labeling|Fields|AttributeTable" if look else "Fields|AttributeTable")
    root.extend(look)
    root.extend(field_headings(aliases))
    return tostring(root, encoding="unicode")
