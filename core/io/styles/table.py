"""A layer's attribute table: headings, words for codes, decimals, and which columns take edits."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from xml.etree.ElementTree import Element, SubElement  # nosec B405 - writes XML, parses none

from ...model.layers.definition import Column
from ...model.translation import tr
from .qml import options
from .words import Words, decimals_of

# QGIS makes every column 100 pixels wide, and cuts a longer heading at both ends.
_COLUMN_PX, _LETTER_PX, _MARGIN_PX = 100, 8, 24
_MOST_LETTERS = 25
_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # QGIS's mark for NULL in a value map
_NO_LIMIT = 1e15
_HIDDEN = ("mapped_as",)  # for the program alone


def table_parts(columns: Sequence[Column], words: Words, editable: Collection[str]) -> list[Element]:
    aliases, table = Element("aliases"), Element("attributetableconfig")
    widgets, locks, widths = Element("fieldConfiguration"), Element("editable"), SubElement(table, "columns")
    SubElement(widths, "column", type="field", name="fid", hidden="1", width="-1")
    for index, column in enumerate(columns):
        name, alias = column.name, tr(column.label)
        own = {"true": tr("yes"), "false": tr("no")} if column.kind is bool else words.get(name, {})
        letters = max(len(alias), min(max(map(len, own.values()), default=0), _MOST_LETTERS))
        width_px = max(_COLUMN_PX, _MARGIN_PX + _LETTER_PX * letters)
        SubElement(aliases, "alias", field=name, name=alias, index=str(index))
        SubElement(widths, "column", type="field", name=name, hidden=str(int(name in _HIDDEN)), width=str(width_px))
        SubElement(locks, "field", name=name, editable=str(int(name in editable)))
        if own:
            choices = [*({word: code} for code, word in own.items()), {"–": _NULL}]
            _widget(widgets, name, "ValueMap", {"map": choices})
        elif column.kind is float and name not in editable:  # a form would save the rounded value as an edit
            limits = {"Min": -_NO_LIMIT, "Max": _NO_LIMIT, "AllowNull": True, "Style": "SpinBox"}
            _widget(widgets, name, "Range", {**limits, "Precision": decimals_of(name)})
    return [aliases, table, widgets, locks]


def _widget(widgets: Element, column: str, kind: str, values: dict[str, object]) -> None:
    widget = SubElement(SubElement(widgets, "field", name=column), "editWidget", type=kind)
    SubElement(widget, "config").append(options(values))
