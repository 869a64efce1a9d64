"""A user's table, whatever it was read from."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...model.errors import InputError
from ...model.translation import tr

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_SHAPEFILE_NAME_LENGTH = 10
_NO_VALUE = {"", "-", "–", "—", "na", "n/a", "#n/a", "#nv", "nan", "null", "none", "n.a.", "k.a."}
_INVISIBLE = str.maketrans("\u00a0\u202f", "  ", "\ufeff\u200b\u200e\u200f\u2060")


@dataclass(frozen=True)
class Row:
    number: int  # where the user finds it: the line, the spreadsheet's row, or the feature's position
    cells: tuple[Any, ...]
    geometry: BaseGeometry | None = None


@dataclass(frozen=True)
class Table:
    """Columns are addressed by position, since headings may repeat."""

    name: str
    headings: tuple[str, ...]
    rows: tuple[Row, ...]
    crs: str | None = None
    decimal_mark: str | None = None  # where the format implies one
    doubtful: frozenset[str] = frozenset()  # words that may be garbled, as the file does not state its encoding

    @classmethod
    def from_rows(cls, rows: Iterable[Mapping[str, Any]], crs: str | None, name: str) -> Table:
        """From mappings of column names to values, and of "geometry" to a shapely geometry."""
        listed = list(rows)
        headings = tuple(dict.fromkeys(key for row in listed for key in row if key != "geometry"))
        made = (
            Row(number, tuple(row.get(heading) for heading in headings), row.get("geometry"))
            for number, row in enumerate(listed, 1)
        )
        filled = (row for row in made if row.geometry is not None or any(map(text_of, row.cells)))
        return cls(name, headings, tuple(filled), crs)

    def find(self, names: Iterable[str]) -> int | None:
        """The column with the first of `names` that is there, whatever its case, spaces and punctuation."""
        keys = [heading_key(heading) for heading in self.headings]
        for name in names:
            key, cut = heading_key(name), name[:_SHAPEFILE_NAME_LENGTH]
            found = [column for column, other in enumerate(keys) if other == key]
            found = found or [column for column, heading in enumerate(self.headings) if heading.lower() == cut]
            if len({tuple(self.texts(column)) for column in found}) > 1:
                message = tr("{table} has two columns called “{name}”. Rename or remove one.")
                raise InputError(message.format(table=self.name, name=self.headings[found[0]]))
            if found:
                return found[0]
        return None

    def require(self, names: Sequence[str]) -> int:
        column = self.find(names)
        if column is None:
            raise self.missing(names[0])
        return column

    def texts(self, column: int) -> list[str]:
        return [text_of(row.cells[column]) for row in self.rows]

    def values(self, column: int) -> list[str | None]:
        """As `texts`, with None for an empty cell and for the usual ways of writing “no value”."""
        return [None if text.casefold() in _NO_VALUE else text for text in self.texts(column)]

    def ids(self, column: int) -> list[str]:
        """As `texts`, but a column that was exported as 1.0, 2.0, 3.0 gives 1, 2, 3."""
        texts = self.texts(column)
        exported = all(re.fullmatch(r"\d+[.,]0+", text) for text in texts if text)
        return [text.rstrip("0")[:-1] for text in texts] if exported else texts

    def filled(self, column: int) -> list[str]:
        """As `ids`, for a column that may have no gaps."""
        ids = self.ids(column)
        if "" in ids:
            raise self.empty(self.rows[ids.index("")], column)
        return ids

    def may_be_garbled(self, text: str) -> bool:
        return any(text_of(word) in text for word in self.doubtful if text_of(word))

    def missing(self, wanted: str) -> InputError:
        message = tr("{table} has no column “{name}”. Its columns are: {names}. Name them in a row above the values.")
        names = ", ".join(_short(heading) for heading in self.headings[:20] if heading)
        return InputError(message.format(table=self.name, name=wanted, names=names or "–"))

    def empty(self, row: Row, column: int) -> InputError:
        return self.fault(row, column, tr("A value is needed. Fill it in, or remove the row."))

    def fault(self, row: Row, column: int, problem: str) -> InputError:
        message = tr("{table}, row {row}, column “{column}” holds “{value}”. {problem}")
        heading, value = _short(self.headings[column]), _short(text_of(row.cells[column]))
        return InputError(message.format(table=self.name, row=row.number, column=heading, value=value, problem=problem))


def text_of(value: Any) -> str:
    """A cell as trimmed text. An id that was stored as the real number 7.0 is “7”; the text “007” stays."""
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return unicodedata.normalize("NFC", str(value)).translate(_INVISIBLE).strip()


def heading_key(heading: str) -> str:
    """“DBH (cm)” and “dbh_cm” have the same key, as have “Fläche” and “flache”."""
    plain = unicodedata.normalize("NFKD", heading.replace("%", "pct").replace("°", "deg").casefold())
    return re.sub(r"[\W_]+", "", plain)


def _short(text: str) -> str:
    text = "".join(letter if letter.isprintable() else " " for letter in text[:41])
    return text if len(text) <= 40 else text[:40] + "…"
