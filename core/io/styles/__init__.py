"""How the layers look in QGIS. Styles are QML text, so the command line can store them without QGIS."""

from __future__ import annotations

from xml.etree.ElementTree import Element, tostring  # nosec B405 - writes XML, parses none

from ...model.layers.catalogue import layer_specs
from .looks import all_looks, look_of
from .palette import CLASS_COLOURS, DOUBT_COLOUR, FORM_COLOURS, INK, JUVENILE_COLOUR
from .table import table_parts
from .words import Words, class_label, common_words, form_label

__all__ = [
    "CLASS_COLOURS",
    "DOUBT_COLOUR",
    "FORM_COLOURS",
    "INK",
    "JUVENILE_COLOUR",
    "LAYER_ORDER",
    "class_label",
    "form_label",
    "look_of",
    "style_for",
    "words_for",
]

# The layers that are drawn, from the top of the legend to its bottom
LAYER_ORDER = tuple(name for name, look in all_looks().items() if look.draw is not list)


def words_for(layer_name: str) -> Words:
    return {**common_words(), **look_of(layer_name).words()}


def style_for(layer_name: str) -> str | None:
    """The symbols, labels and attribute table of a layer, or None if there is no layer of that name."""
    columns = {column.name: column for spec in layer_specs() if spec.name == layer_name for column in spec.columns}
    look = look_of(layer_name)
    drawing = look.draw()
    if not columns and not drawing:
        return None
    labelled = any(part.tag == "labeling" for part in drawing)
    root = Element("qgis", version="3.22.0", labelsEnabled=str(int(labelled)))
    root.set("styleCategories", "Symbology|Labeling|" * bool(drawing) + "Fields|Forms|AttributeTable")
    root.extend([*drawing, *table_parts(list(columns.values()), words_for(layer_name), look.editable)])
    return tostring(root, encoding="unicode")
