"""HTML in which all text is escaped, unless it was made here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from ...io.styles import words_for
from ...io.styles.words import decimals_of
from ...model.layers.definition import LayerSpec
from ...model.translation import tr

Rows = Sequence[dict[str, Any]]

MISSING = "–"
MOST_OPEN_LINES = 60
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Html(str):
    """Finished markup."""


def joined(parts: Iterable[str]) -> Html:
    return Html("".join(part if isinstance(part, Html) else escape(part) for part in parts))


def tag(name: str, *children: str, **attributes: str) -> Html:
    """An element. Write the attribute `class` as `class_`."""
    listed = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items() if value)
    return Html(f"<{name}{listed}>" if name in ("img", "meta") else f"<{name}{listed}>{joined(children)}</{name}>")


def document(title: str, subject: Path, sections: Iterable[Html]) -> bytes:
    """A whole page about the file `subject`, with its style sheet inside."""
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", **{"http-equiv": "Content-Security-Policy", "content": _POLICY}),
        Html('<meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", f"{title}: {subject.stem}"),
        tag("style", Html(Path(__file__).with_name("report.css").read_text(encoding="utf-8"))),
    )
    body = tag("body", tag("h1", title), note(subject.name), *sections)
    page = tag("html", head, body, lang=tr("en"))  # each translation gives its own language's code
    return f"<!DOCTYPE html>\n{page}\n".encode("utf-8", "replace")


def note(text: str) -> Html:
    return tag("p", text, class_="note")


def shown(value: Any, decimals: int = 1) -> str:
    """A value for a table. Thousands are set off by a thin space, which no language takes for a decimal mark."""
    if value is None:
        return MISSING
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, (int, float)):
        places = decimals if isinstance(value, float) else 0
        return f"{round(value, places) + 0:,.{places}f}".replace(",", "\u202f")
    return value if isinstance(value, str) else str(value)


def table(header: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1) -> Html:
    """The first `text_columns` are set flush left, and the rest as numbers."""

    def line(cell: str, texts: Sequence[str]) -> Html:
        return tag("tr", *(tag(cell, text, class_="number" * (k >= text_columns)) for k, text in enumerate(texts)))

    lines = [line("td", row) for row in rows]
    whole = tag("table", tag("thead", line("th", header)), tag("tbody", *lines))
    return folded(tag("div", whole, class_="scroll"), len(lines))


def folded(listing: Html, lines: int) -> Html:
    """A long table or list opens on a click, so that what follows it is still found."""
    return listing if lines <= MOST_OPEN_LINES else on_request(listing, lines)


def on_request(listing: Html, lines: int) -> Html:
    return tag("details", tag("summary", tr("Show all {count} lines").format(count=lines)), listing)


def layer_table(spec: LayerSpec, rows: Rows, names: Sequence[str], text_columns: int = 1) -> Html:
    """The named columns of a layer, under their own labels, with words for their codes."""
    labels = {column.name: tr(column.label) for column in spec.columns}
    words = words_for(spec.name)
    cells = (
        [words.get(name, {}).get(str(row.get(name))) or shown(row.get(name), decimals_of(name)) for name in names]
        for row in rows
    )
    return table([labels[name] for name in names], cells, text_columns)
