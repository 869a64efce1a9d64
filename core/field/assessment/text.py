"""Assessments as plain text, for a terminal or a log."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...model.layers.assessment import COVER_ERRORS
from ...model.layers.definition import LayerSpec
from ...model.layers.regeneration import ESTABLISHED
from ...model.translation import tr
from .cover_errors import CoverErrors
from .partners import Unmatched
from .scheme import Scheme


def cover_text(types: Mapping[str, CoverErrors], scheme: Scheme) -> Iterator[str]:
    """Paragraphs: the figures of both types first, then their matrices."""
    titles = {kind: tr("Established") if kind == ESTABLISHED else tr("Unestablished") for kind in types}
    yield figures_text(COVER_ERRORS, {titles[kind]: errors for kind, errors in types.items()})
    yield tr("Rows are predicted classes, columns are reference classes, in per cent of cover.")
    yield _matrix(tr("Difference between class centres (%)"), scheme.differences_pct, scheme)
    for kind, errors in types.items():
        if errors.n:
            yield _matrix(f"{titles[kind]}: {tr('Quadrants')}", errors.confusion, scheme)
            yield _matrix(f"{titles[kind]}: {tr('Difference × count (%)')}", errors.weighted_pct, scheme)
            yield _matrix(f"{titles[kind]}: {tr('Share of the error (%)')}", errors.error_share_pct, scheme)


def figures_text(spec: LayerSpec, holders: Mapping[str, object]) -> str:
    """A line for each of the layer's numbers, and a column for each object that holds them."""
    lines = [["", *holders]] if any(holders) else []
    for column in spec.columns:
        if column.kind is not str:
            values = (getattr(holder, column.name) for holder in holders.values())
            form = "{:d}" if column.kind is int else "{:.2f}"
            lines.append([tr(column.label), *("–" if value is None else form.format(value) for value in values)])
    return _aligned(lines)


def notes_text(unmatched: Sequence[Unmatched], warnings: Sequence[str]) -> Iterator[str]:
    if unmatched:
        lines = (f"  {f'{one.plot_id} {one.item}'.strip()}: {one.reason}" for one in unmatched)
        yield "\n".join([tr("Not assessed"), *lines])
    yield from warnings


def _matrix(title: str, cells: Sequence[Sequence[float]], scheme: Scheme) -> str:
    rows = [[label, *(f"{round(value, 1):g}" for value in row)] for label, row in zip(scheme.labels, cells)]
    return f"{title}\n{_aligned([['', *scheme.labels], *rows])}"


def _aligned(lines: Sequence[Sequence[str]]) -> str:
    first, other = max(len(line[0]) for line in lines), max(len(cell) for line in lines for cell in line[1:])
    return "\n".join("  ".join([line[0].ljust(first), *(cell.rjust(other) for cell in line[1:])]) for line in lines)
