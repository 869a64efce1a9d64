"""The cover stage: footprints, and their share of each quadrant (Heinzel and Ginzler 2019, section 3.5)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...model.cloud import Cloud
from ...model.forms import COVER_FORMS
from ...model.layers.definition import Layer
from ...model.layers.regeneration import OTHERS, PLOTS, QUADRANTS, REGENERATION, REGENERATION_TYPES, STEMS
from ...model.layers.scanned import SCANNED
from ...model.layers.sections import STEM_SECTIONS
from ...model.plot import LocalPlot
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import USER, Stem
from ...model.translation import tr
from .counts import add_counts
from .crowns import crown_layer
from .dbh_guess import DbhLaw
from .footprints import Footprints, share_pct
from .others import other_rows
from .ranges import range_columns, undecided_warnings
from .raster import polygons_of
from .reach import reached_area
from .scanned import scanned_rows
from .tally import stand_figures, stem_rows
from .timber import section_rows, stand_volume
from .trees import Tree, class_trees

# A quadrant scanned less than the first has no cover figure; less than the second, a warning.
UNREACHED_PCT, POORLY_SCANNED_PCT = 10.0, 80.0


def map_cover(
    cloud: Cloud,
    stems: Sequence[Stem],
    tree_id: np.ndarray,
    plots: Sequence[LocalPlot],
    settings: Settings,
    progress: Progress = SILENT,
    dbh_law: DbhLaw | None = None,
) -> tuple[dict[str, Layer], list[str]]:
    """The layers of a regeneration map in the local frame, by name, and any warnings."""
    trees = class_trees(cloud, stems, tree_id, settings, dbh_law)
    specs = (PLOTS, QUADRANTS, REGENERATION, STEMS, OTHERS, STEM_SECTIONS, SCANNED)
    layers = {spec.name: Layer(spec) for spec in specs}
    warnings: list[str] = []
    if not (settings.seed_clumps or settings.stemless_trees) and {stem.source for stem in stems} != {USER}:
        warnings.append(
            tr(
                "Without “Seed clumps” or “Trees without a stem”, next to no seedlings are found, so unestablished "
                "cover is far too low. Turn one of them on for that figure."
            )
        )
    for number, plot in enumerate(plots):
        share = progress.part(0.1 + 0.6 * number / len(plots), 0.1 + 0.6 * (number + 1) / len(plots))
        warnings += _add_plot(layers, cloud, trees, plot, settings, share)
        warnings += add_counts(layers, cloud, trees, plot, settings)
    layers["crowns"] = crown_layer(cloud, trees, plots, progress.part(0.7, 1))
    return layers, list(dict.fromkeys(warnings))


def _add_plot(
    layers: dict[str, Layer], cloud: Cloud, trees: list[Tree], plot: LocalPlot, settings: Settings, progress: Progress
) -> list[str]:
    reached, has_ground = reached_area(cloud, plot)
    groups = {kind: [tree for tree in trees if tree.tree_class == kind] for kind in REGENERATION_TYPES}
    if settings.sort_forms:
        groups.update({form: [thing for thing in trees if thing.stem.form == form] for form in COVER_FORMS})
    under = Footprints(cloud, plot)
    footprints = {name: under.of(groups[name]) for name in progress.over(list(groups))}
    ranges = range_columns(under, trees, plot, reached, settings)
    warnings = []
    quadrant_rows = []
    for quadrant in plot.quadrants:
        names = {"plot_id": plot.plot_id, "quadrant": quadrant.name}
        area_m2 = quadrant.outline.area
        scanned_pct = 100 * reached.intersection(quadrant.outline).area / area_m2
        row = {"geometry": polygons_of(quadrant.outline), **names, "compass": quadrant.compass, "area_m2": area_m2}
        row["scanned_pct"] = round(scanned_pct, 1) if has_ground else None
        if scanned_pct < UNREACHED_PCT:
            note = tr("Plot {plot_id}, {quadrant}: the scan did not reach it, so it and its plot have no figures.")
            warnings.append(note.format(**names))
        else:
            row.update({f"{name}_pct": share_pct(shape, quadrant.outline) for name, shape in footprints.items()})
            row.update(ranges[quadrant.name])
            for kind in REGENERATION_TYPES:
                row[f"{kind}_class"] = settings.cover_class(row[f"{kind}_pct"])
                own = polygons_of(footprints[kind].intersection(quadrant.outline))
                if own.area:
                    layers[REGENERATION.name].rows.append({"geometry": own, **names, "type": kind, "area_m2": own.area})
            if scanned_pct < POORLY_SCANNED_PCT:
                note = tr("Plot {plot_id}, {quadrant}: the scan reached only {share} % of it, so cover may be too low.")
                warnings.append(note.format(**names, share=int(scanned_pct)))
        quadrant_rows.append(row)
    if not has_ground:
        note = tr("Plot {plot_id}: the scan has no ground points, so how much of the understory it reached is unknown.")
        warnings.append(note.format(plot_id=plot.plot_id))

    standing = stem_rows(trees, plot, settings)
    row = _plot_row(plot, quadrant_rows, standing, settings)
    warnings += undecided_warnings(row)
    for spec, rows in ((PLOTS, [row]), (QUADRANTS, quadrant_rows), (STEMS, standing)):
        layers[spec.name].rows.extend({**dict.fromkeys(column.name for column in spec.columns), **row} for row in rows)
    layers[OTHERS.name].rows.extend(other_rows(under, trees, plot))
    layers[STEM_SECTIONS.name].rows.extend(section_rows(trees, plot))
    layers[SCANNED.name].rows.extend(scanned_rows(cloud, plot, reached if has_ground else None))
    return warnings


def _plot_row(
    plot: LocalPlot, quadrants: list[dict[str, Any]], standing: list[dict[str, Any]], settings: Settings
) -> dict[str, Any]:
    area_m2 = plot.outline.area
    row = {"geometry": polygons_of(plot.outline), "plot_id": plot.plot_id, "area_m2": area_m2}
    shares = [column.name for column in QUADRANTS.columns if column.name.endswith("_pct")]
    for name in shares:
        if all(quadrant.get(name) is not None for quadrant in quadrants):
            row[name] = round(sum(quadrant[name] * quadrant["area_m2"] for quadrant in quadrants) / area_m2, 9)
    if all(f"{kind}_pct" in row for kind in REGENERATION_TYPES):
        row.update({f"{kind}_class": settings.cover_class(row[f"{kind}_pct"]) for kind in REGENERATION_TYPES})
        row.update(stand_figures(standing, area_m2), **stand_volume(standing, area_m2, settings))
    return row
