"""Everything about one plot."""

from __future__ import annotations

from ...field.assessment.scheme import Scheme
from ...io.styles import words_for
from ...model.layers.regeneration import PLOTS, QUADRANTS
from ...model.progress import Progress
from ...model.translation import tr
from .chapters import chapters_of
from .cover import cover_table, other_cover_table, stand_table
from .distributions import size_distributions
from .juveniles import juvenile_results
from .labelled_cloud import LabelledCloud
from .markup import Html, tag
from .place import place_note
from .plot_map import cover_map
from .result import PlotView
from .side_view import cloud_side_view, sketched_side_view


def plot_section(
    plot: PlotView, cloud: LabelledCloud | None, scheme: Scheme | None, with_juveniles: bool, progress: Progress
) -> Html:
    parts = [tag("h2", tr("Plot {plot}").format(plot=plot.plot_id))]
    quadrants = sorted(plot.rows(QUADRANTS), key=lambda row: str(row.get("quadrant")))
    areas = [*quadrants, *({**row, "quadrant": tr("Whole plot")} for row in plot.rows(PLOTS))]
    if areas:
        compass = words_for(QUADRANTS.name)["compass"]
        names = [f"{row.get('quadrant') or ''} {compass.get(str(row.get('compass')), '')}".strip() for row in areas]
        parts += [place_note(plot), tag("h3", tr("Cover")), cover_table(tr("Quadrant"), names, areas, scheme)]
        parts += [other_cover_table(tr("Quadrant"), names, areas), cover_map(plot)]
        progress(0.3)
        parts += [tag("h3", tr("Trees")), stand_table(plot.rows(PLOTS))]
        parts.append(sketched_side_view(plot) if cloud is None else cloud_side_view(plot, cloud))
        progress(0.7)
        parts.append(size_distributions(plot.standing()))
    if with_juveniles:
        progress(0.85)
        parts += [tag("h3", tr("Juvenile stems")), juvenile_results(plot, areas)]
    parts += [chapter.of_plot(plot) for chapter in chapters_of(plot.result) if chapter.of_plot]
    return tag("section", *parts)
