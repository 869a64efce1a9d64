"""Everything about one plot."""

from __future__ import annotations

from ..assessment.scheme import Scheme
from ..layers.juvenile import COUNTED, HIDDEN, PATCHES, SOLID_FOLIAGE, TOO_COARSE
from ..layers.regeneration import PLOTS, QUADRANTS, STEMS
from ..progress import Progress
from ..translation import tr
from .cover import cover_table, stand_table
from .distributions import size_distributions
from .labelled_cloud import LabelledCloud
from .markup import Html, Rows, joined, layer_table, note, tag
from .plot_map import cover_map, juvenile_map
from .result import PlotView
from .side_view import cloud_side_view, sketched_side_view


def plot_section(
    plot: PlotView, cloud: LabelledCloud | None, scheme: Scheme | None, with_juveniles: bool, progress: Progress
) -> Html:
    parts = [tag("h2", tr("Plot {plot}").format(plot=plot.plot_id))]
    quadrants = sorted(plot.rows(QUADRANTS), key=lambda row: str(row.get("quadrant")))
    areas = [*quadrants, *({**row, "quadrant": tr("Whole plot")} for row in plot.rows(PLOTS))]
    if areas:
        names = [" ".join(str(row[key]) for key in ("quadrant", "compass") if row.get(key)) for row in areas]
        parts += [tag("h3", tr("Cover")), cover_table(tr("Quadrant"), names, areas, scheme), cover_map(plot)]
        progress(0.3)
        parts += [tag("h3", tr("Trees")), stand_table(plot.rows(PLOTS))]
        parts.append(sketched_side_view(plot) if cloud is None else cloud_side_view(plot, cloud))
        progress(0.7)
        parts.append(size_distributions(plot.rows(STEMS)))
    if with_juveniles:
        progress(0.85)
        parts += [tag("h3", tr("Juvenile stems")), _juveniles(plot, areas)]
    return tag("section", *parts)


def _juveniles(plot: PlotView, areas: Rows) -> Html:
    if not plot.rows(PATCHES):
        return tag("p", tr("No regeneration patch was found."))
    statuses = {
        COUNTED: tr("Counted"),
        TOO_COARSE: tr("Scan too coarse"),
        SOLID_FOLIAGE: tr("Solid foliage"),
        HIDDEN: tr("Stems hidden"),
    }
    patches = [{**row, "status": statuses.get(str(row.get("status")), row.get("status"))} for row in plot.rows(PATCHES)]
    columns = ("patch_id", "quadrant", "status", "area_m2", "stems", "stems_ha", "visible_pct")
    parts = [layer_table(QUADRANTS, areas, ("quadrant", "juvenile_stems_ha"))] if areas else []
    parts += [layer_table(PATCHES, patches, columns, text_columns=3)]
    return joined([*parts, note(tr("A dash means that the stems could not be counted.")), juvenile_map(plot)])
