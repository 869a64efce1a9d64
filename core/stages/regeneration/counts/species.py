"""Cover and counts by species, with the trees of unknown species beside them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ....model.cloud import Cloud
from ....model.layers.regeneration import REGENERATION_TYPES
from ....model.plot import LocalPlot, locate
from ....model.protocol import Protocol
from ....model.settings import Settings
from ..footprints import Footprints, share_pct
from ..tally import stand_figures
from ..trees import Tree
from .tallying import ClassTally, count_columns

Species = dict[Any, list[Tree]]  # by name; the unknown come last, under None


def by_species(trees: Sequence[Tree]) -> Species:
    """Empty if no tree has a species. Names that differ only in letter case or spaces are one."""
    groups: dict[str, list[Tree]] = {"": []}
    for tree in trees:
        groups.setdefault(_name(tree).casefold(), []).append(tree)
    unknown = groups.pop("")
    return {**{_name(groups[key][0]): groups[key] for key in sorted(groups)}, None: unknown} if groups else {}


def cover_rows(cloud: Cloud, species: Species, plot: LocalPlot, settings: Settings) -> list[dict[str, Any]]:
    """A row for each species that stands in the plot or covers some of it, and one for the unknown."""
    standing = {
        name: [tree for tree in trees if locate(plot, tree.stem.x, tree.stem.y)] for name, trees in species.items()
    }
    total = sum(map(len, standing.values()))
    rows = []
    for name, trees in species.items():
        row: dict[str, Any] = {"species": name, "share_pct": _share_pct(len(standing[name]), total)}
        for kind in REGENERATION_TYPES:
            footprint = Footprints(cloud, plot).of(tree for tree in trees if tree.tree_class == kind)
            row[f"{kind}_pct"] = share_pct(footprint, plot.outline)
            row[f"{kind}_class"] = settings.cover_class(row[f"{kind}_pct"])
        listed = [{"class": tree.tree_class, "dbh_cm": tree.stem.dbh_cm} for tree in standing[name]]
        if name is None or listed or any(row[f"{kind}_pct"] for kind in REGENERATION_TYPES):
            rows.append({**row, **stand_figures(listed, plot.outline.area)})
    return rows


def count_rows(tallies: Sequence[ClassTally], species: Species, protocol: Protocol) -> list[dict[str, Any]]:
    """For each size class, a row for each species that is tallied, and one for the unknown."""
    names = {tree: name for name, trees in species.items() for tree in trees}
    rows = []
    for tally in tallies:
        weighted = tally.weighted()
        for name in species:
            own = [(tree, weight) for tree, weight in weighted if names[tree] == name]
            if own or name is None:
                share = _share_pct(*(sum(weight for _, weight in part) for part in (own, weighted)))
                columns = count_columns(own, tally.sight, protocol)
                rows.append({"size_class": tally.size.name, "species": name, **columns, "share_pct": share})
    return rows


def _name(tree: Tree) -> str:
    return " ".join((tree.stem.species or "").split())


def _share_pct(part: float, whole: float) -> float | None:
    return round(100 * part / whole, 1) if whole else None
