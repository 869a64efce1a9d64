"""Plot ids in field records, and what has no partner."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from ...model.translation import tr


@dataclass(frozen=True)
class Unmatched:
    plot_id: str
    item: str  # the quadrant or the tree; empty for a whole plot
    reason: str


def same_plots(field_ids: Iterable[str], result_ids: Iterable[str]) -> tuple[dict[str, str], list[str]]:
    """The result's id for each field id, which stays as it is if it has no partner; and a warning if any changed.

    Spreadsheets turn “007” into 7. Such ids are partners where no other id on either side could be meant.
    """
    field, result = list(dict.fromkeys(field_ids)), set(result_ids)
    field_counts, result_counts = Counter(map(_loose, field)), Counter(map(_loose, result))
    sure = {_loose(name): name for name in result if field_counts[_loose(name)] == result_counts[_loose(name)] == 1}
    partners = {name: sure.get(_loose(name), name) for name in field}
    changed = [f"{name} = {partner}" for name, partner in partners.items() if name != partner]
    message = tr("Plot ids that differ only in letter case or leading zeros were paired: {pairs}")
    shown = ", ".join(changed[:5]) + (", …" if len(changed) > 5 else "")
    return partners, [message.format(pairs=shown)] if changed else []


def _loose(plot_id: str) -> str:
    return re.sub(r"^0+(?=\d)", "", plot_id.casefold())
