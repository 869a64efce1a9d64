"""CSV and its kin, in the encodings and with the separators that spreadsheets write."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from ...model.errors import InputError
from ...model.translation import tr
from .code_pages import guess_code_page
from .header import HEADER_WITHIN_ROWS, header_of, table_of
from .table import Row, Table

MAX_TEXT_MB = 50  # about a million stems; a larger file is likelier to be a scan
_SEPARATORS = ";\t,| "  # in order of trust: commas and spaces also occur within values
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, known: frozenset[str]) -> Table:
    text, doubtful = _decoded(path)
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(tr("{path} is not a table. Give a CSV, xlsx, GeoPackage or shapefile.").format(path=path))
    declared = re.match(r'"?sep=(.)"?[ \t;,]*[\r\n]', text, re.IGNORECASE)
    candidates = declared[1] if declared and declared[1] in _SEPARATORS else _SEPARATORS
    separator = max(candidates, key=lambda candidate: _fit(text, candidate, known))
    # The csv module takes a space after a closing quotation mark for a fault.
    text = re.sub(rf'(?:^|(?<=[{separator}\r\n]))( ?"(?:[^"]|"")*")( +(?=[{separator}\r\n]|\Z))?', r"\1", text)
    rows = []
    try:
        for row in _rows(text, separator):
            rows.append(row)
    except csv.Error as error:
        message = tr("{path} has a stray quotation mark after row {row}. Remove it, or save the table again.")
        raise InputError(message.format(path=path, row=rows[-1].number if rows else 0)) from error
    return replace(table_of(str(path), rows, known, "." if separator in ", " else None), doubtful=doubtful)


def _decoded(path: Path) -> tuple[str, frozenset[str]]:
    """The text, and the words in it that may be garbled."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_TEXT_MB * 2**20 + 1)
    except OSError as error:
        message = tr("{path} cannot be opened ({cause}). Check the name, and close it in other programs.")
        raise InputError(message.format(path=path, cause=error.strerror)) from error
    if len(data) > MAX_TEXT_MB * 2**20:
        message = tr(
            "{path} is larger than {limit} MB, which is too much for a table. Check that it is the right file."
        )
        raise InputError(message.format(path=path, limit=MAX_TEXT_MB))
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and 3 * data.count(0) > len(data):
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8"), frozenset()
    except UnicodeError as error:
        if encoding or data.startswith(codecs.BOM_UTF8):
            raise InputError(tr("{path} is damaged or cut short. Save it again.").format(path=path)) from error
    return _legacy(data, path)


def _legacy(data: bytes, path: Path) -> tuple[str, frozenset[str]]:
    mixed = data.decode("utf-8", errors="surrogateescape")
    strays = re.compile("[\udc80-\udcff]")
    if 2 * len(strays.findall(mixed)) <= len(re.findall(r"[^\0-\x7f]", mixed)):  # UTF-8, with something pasted in
        pasted = " ".join(word for word in re.findall("[A-Za-z\udc80-\udcff]+", mixed) if not word.isascii())
        guess = guess_code_page(pasted.encode("ascii", "surrogateescape"))
        if guess.fits or not guess_code_page(data).fits:  # else some letters only happen to pair up as in UTF-8
            mended = strays.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode(guess.encoding, "replace"), mixed)
            return mended, guess.doubtful
    guess = guess_code_page(data)
    if not guess.fits and re.search(rb"[\x80-\xff]{4}", data) and 0 not in data:  # another script altogether
        raise InputError(tr("The encoding of {path} is not known. Save it as “CSV UTF-8”.").format(path=path))
    return data.decode(guess.encoding, errors="replace"), guess.doubtful


def _fit(text: str, separator: str, known: frozenset[str]) -> tuple[int, int]:
    """Known headings count first. Words of a title, parted at its spaces, must not outdo a real header."""
    rows = list(islice(_rows(text[: 2**16], separator, strict=False), HEADER_WITHIN_ROWS))
    position, (headings, cells) = header_of(rows, known)
    if separator == " " and any(len(row.cells) != cells for row in rows[position : position + 2]):
        return 0, 0
    return headings, cells > 1


def _rows(text: str, separator: str, strict: bool = True) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=strict)
    for cells in reader:
        if any(cells):
            yield Row(reader.line_num, tuple(filter(None, cells) if separator == " " else cells))
