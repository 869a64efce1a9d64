"""A plot's counts, stocking and species, as rows of the map's layers."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ....model.cloud import Cloud
from ....model.forms import TREE
from ....model.layers.counts import COUNTS, GAPS, PLOT_COUNTS, SPECIES_COUNTS, SPECIES_COVER, SUBPLOTS
from ....model.layers.definition import Layer, LayerSpec
from ....model.layers.regeneration import PLOTS, STEMS
from ....model.plot import LocalPlot, locate
from ....model.protocol import Protocol, protocol_of
from ....model.settings import Settings
from ....model.subplot_rows import subplot_row
from ....model.subplots import Subplot, subplots_of
from ..tally import stem_rows
from ..trees import Tree
from . import species, stocking
from .cautions import count_warnings, rule_warnings, stocking_warnings
from .scanned import Scanned, Sight, reasons_of, scanned_around
from .tallying import ClassTally, basal_area_m2_ha, count_columns, size_sight, tally_classes


@dataclass
class _Sheet:
    """The rows of one plot, in the layers that hold those of all."""

    layers: dict[str, Layer]
    plot: LocalPlot
    totals: dict[str, Any] = field(init=False)
    stems: dict[int, dict[str, Any]] = field(init=False)  # by tree id

    def __post_init__(self) -> None:
        (self.totals,) = self._own(PLOTS)
        self.stems = {row["tree_id"]: row for row in self._own(STEMS)}

    @property
    def has_figures(self) -> bool:
        return self.totals["established_pct"] is not None

    def add(self, spec: LayerSpec, rows: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
        empty = {**dict.fromkeys(column.name for column in spec.columns), "plot_id": self.plot.plot_id}
        whole = [{**empty, **{key: row[key] for key in row if key in empty or key == "geometry"}} for row in rows]
        self.layers.setdefault(spec.name, Layer(spec)).rows.extend(whole)
        return whole

    def _own(self, spec: LayerSpec) -> list[dict[str, Any]]:
        return [row for row in self.layers[spec.name].rows if row["plot_id"] == self.plot.plot_id]


def add_counts(
    layers: dict[str, Layer], cloud: Cloud, things: Sequence[Tree], plot: LocalPlot, settings: Settings
) -> list[str]:
    """Add the plot's counts, stocking and species to `layers`, which hold its cover. Returns warnings."""
    trees = [thing for thing in things if thing.stem.form == TREE]
    protocol, named = protocol_of(settings.protocol), species.by_species(trees)
    if not (protocol or settings.stocking_spacing_m or named):
        return []
    sheet, subplots, warnings = _Sheet(layers, plot), subplots_of(plot, settings), []
    if named:
        sheet.add(SPECIES_COVER, species.cover_rows(cloud, named, plot, settings) if sheet.has_figures else [{}])
    if protocol or settings.stocking_spacing_m:
        scanned = scanned_around(cloud, plot, [subplot.outline() for subplot in subplots])
    if protocol:
        tallies = tally_classes(trees, subplots, scanned, protocol, settings)
        _add_subplots(sheet, subplots, scanned, protocol)
        _list_stems_beyond(sheet, trees, subplots, settings)
        _mark_stems(sheet, tallies)
        _add_classes(sheet, tallies, scanned.sight(plot.outline) & Sight(sheet.has_figures), protocol)
        if named:
            sheet.add(SPECIES_COUNTS, species.count_rows(tallies, named, protocol))
        warnings += [*rule_warnings(protocol, settings), *count_warnings(plot, tallies, settings)]
    if settings.stocking_spacing_m:
        _add_stocking(sheet, trees, scanned, settings.stocking_spacing_m, settings)
        warnings += stocking_warnings(size_sight((settings.stocking_height_m, math.inf), trees, settings), settings)
    return warnings


def _add_subplots(sheet: _Sheet, subplots: Sequence[Subplot], scanned: Scanned, protocol: Protocol) -> None:
    for row in sheet.add(SUBPLOTS, (subplot_row(subplot, sheet.plot, protocol) for subplot in subplots)):
        share = scanned.share(row["geometry"])
        row["scanned_pct"] = round(100 * share, 1) if scanned.has_ground or not share else None


def _list_stems_beyond(sheet: _Sheet, trees: Sequence[Tree], subplots: Sequence[Subplot], settings: Settings) -> None:
    """Trees that stand in a subplot beyond the plot join the layer, so that every count can be checked and edited."""
    unlisted = (tree for tree in trees if tree.stem.tree_id not in sheet.stems)
    beyond = [tree for tree in unlisted if any(subplot.holds(tree.stem.x, tree.stem.y) for subplot in subplots)]
    rows = sheet.add(STEMS, stem_rows(beyond, sheet.plot, settings, anywhere=True))
    sheet.stems.update({row["tree_id"]: row for row in rows})


def _mark_stems(sheet: _Sheet, tallies: Sequence[ClassTally]) -> None:
    for row in sheet.stems.values():
        row.update(tallied=False, stems_ha=0.0)
    for tally in tallies:
        weights: dict[Tree, float] = defaultdict(float)
        for tree, weight in tally.weighted():
            weights[tree] += weight
        for tree in (tree for tree in tally.trees if tree.stem.tree_id in sheet.stems):
            row = sheet.stems[tree.stem.tree_id]
            row["size_class"] = tally.size.name
            if within := [count.subplot.name for count in tally.counts if tree in count.trees]:
                stems_ha = round(weights[tree], 3) if tree in weights else None
                row.update(tallied=True, subplot=", ".join(within), stems_ha=stems_ha)


def _add_classes(sheet: _Sheet, tallies: Sequence[ClassTally], plot_sight: Sight, protocol: Protocol) -> None:
    plot = sheet.plot
    for tally in tallies:
        names = {"size_class": tally.size.name, "limits": tally.size.label}
        for count in tally.counts:
            row = {**names, "subplot": count.subplot.name, **count_columns(count.weighted(), count.sight, protocol)}
            sheet.add(COUNTS, [{**row, "score": tally.size.score(row["stems"]) if "stems" in row else None}])
        standing = [
            (tree, 10_000 / plot.outline.area) for tree in tally.trees if locate(plot, tree.stem.x, tree.stem.y)
        ]
        whole = {f"plot_{k}": v for k, v in count_columns(standing, tally.own_sight & plot_sight, protocol).items()}
        sheet.add(PLOT_COUNTS, [{**whole, **names, **count_columns(tally.weighted(), tally.sight, protocol)}])

    larger = [tally for tally in tallies if tally.size in protocol.tally_classes()]
    if larger:
        sight = Sight(all(tally.sight.countable for tally in larger), reasons_of(tally.sight for tally in larger))
        sheet.totals["tally_status"] = sight.status
        if sight.countable:
            weighted = [pair for tally in larger for pair in tally.weighted()]
            sheet.totals["tally_stems_ha"] = round(math.fsum(weight for _, weight in weighted), 1)
            sheet.totals["tally_basal_area_m2_ha"] = round(basal_area_m2_ha(weighted), 2)


def _add_stocking(sheet: _Sheet, trees: Sequence[Tree], scanned: Scanned, spacing_m: float, settings: Settings) -> None:
    plot = sheet.plot
    young = [tree for tree in stocking.young_trees(trees, settings) if locate(plot, tree.stem.x, tree.stem.y)]
    chosen = {tree.stem.tree_id for tree in stocking.well_spaced(young, spacing_m)}
    for tree_id, row in sheet.stems.items():
        row["well_spaced"] = tree_id in chosen
    gaps = stocking.gaps(trees, plot.outline, scanned.reached, spacing_m, settings)
    sheet.add(GAPS, ({"geometry": gap, "area_m2": round(gap.area, 2)} for gap in gaps))
    if sheet.has_figures:
        sheet.totals["well_spaced_stems_ha"] = round(len(chosen) * 10_000 / plot.outline.area, 1)
        sheet.totals["gap_pct"] = round(100 * sum(gap.area for gap in gaps) / plot.outline.area, 1)
