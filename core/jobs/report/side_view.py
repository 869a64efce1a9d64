"""A plot from the side, coloured by class."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Ellipse, Patch
from matplotlib.path import Path
from scipy.spatial import cKDTree

from ...model.errors import InputError
from ...model.layers.regeneration import CROWNS, MATURE, PLOTS, QUADRANTS
from ...model.translation import tr
from .drawing import CLASS_COLOURS, INK, class_key, embedded, is_guess, legend_beside, new_figure, places_of
from .labelled_cloud import LabelledCloud
from .markup import Html
from .result import PlotView

GROUND_COLOUR = "#c9bba0"
PIXELS = 1000
# On gentler ground the view is from the south.
NOTABLE_SLOPE = 0.05
# Most stems have a point of their own tree this close, unless the cloud is from another run.
OWN_POINTS_M = 1.0


def cloud_side_view(plot: PlotView, cloud: LabelledCloud) -> Html:
    """Seen along the contour lines, so that the ground is a line and hides nothing."""
    xy = cloud.xy_in(plot)
    outline = (plot.rows(PLOTS) or plot.rows(QUADRANTS))[0]["geometry"]
    corners = np.array(outline.convex_hull.exterior.coords)[:, :2]
    inside = np.flatnonzero(Path(corners).contains_points(xy))
    xy, z, tree_id = xy[inside], cloud.z_m[inside], cloud.tree_id[inside]
    _check_same_run(plot, cloud, xy, tree_id)
    if not len(inside):
        return sketched_side_view(plot)

    ground_z = z - cloud.height[inside]
    *slope, level = np.linalg.lstsq(np.column_stack([xy, np.ones(len(xy))]), ground_z, rcond=None)[0]
    right = np.array(slope) / np.hypot(*slope) if np.hypot(*slope) > NOTABLE_SLOPE else np.array([1.0, 0.0])
    across, up = xy @ right, z - level
    pixel_m = max(np.ptp(across), np.ptp(up), 1.0) / PIXELS
    column, row = ((values - values.min()) // pixel_m for values in (across, up))
    shape = int(row.max()) + 1, int(column.max()) + 1
    pixel = (row * shape[1] + column).astype(int)

    trees = [*plot.rows(CROWNS), *plot.standing()]
    image, unclassed = np.ones((shape[0] * shape[1], 3)), np.ones(len(pixel), bool)
    coats = []
    for name, colour in CLASS_COLOURS.items():
        own = np.isin(tree_id, [tree.get("tree_id") or -1 for tree in trees if tree.get("class") == name])
        coats.append((own, colour, 0.3 if name == MATURE else 0.6))
        unclassed &= ~own
    # The smallest trees are painted last, as though they stood in front.
    for own, colour, opacity in [(unclassed, GROUND_COLOUR, 0.5), *coats]:
        clear = (1 - opacity) ** np.bincount(pixel[own], minlength=len(image))[:, None]
        image = clear * image + (1 - clear) * to_rgb(colour)

    extent = across.min(), across.max() + pixel_m, up.min(), up.max() + pixel_m
    figure, panel = _panel(extent[1] - extent[0], extent[3] - extent[2])
    panel.imshow((255 * image).astype(np.uint8).reshape(*shape, 3), origin="lower", extent=extent)
    panel.set(xlabel=tr("Across the plot (m)"), ylabel=tr("Above the plot's middle (m)"))
    legend_beside(panel, [*class_key(CLASS_COLOURS), Patch(color=GROUND_COLOUR, label=tr("Ground and other"))])
    bearing = round(np.degrees(np.arctan2(-right[1], right[0]))) % 360
    caption = tr("The scan from the side, looking towards {bearing}°. Regeneration is drawn in front.")
    return embedded(figure, caption.format(bearing=bearing))


def sketched_side_view(plot: PlotView) -> Html:
    """Without a cloud, each tree is a stem of its height under a crown of its width."""
    trees = sorted((row for row in plot.standing() if row.get("height_m")), key=lambda row: -row["height_m"])
    trees = [tree for tree in trees if tree.get("class") in CLASS_COLOURS]
    if not trees:
        return Html()
    spans = {row.get("tree_id"): row["geometry"].bounds[::2] for row in plot.rows(CROWNS)}
    west, _, east, _ = (plot.rows(PLOTS) or plot.rows(QUADRANTS))[0]["geometry"].bounds
    figure, panel = _panel(east - west, trees[0]["height_m"])
    for tree, (x, _) in zip(trees, places_of(trees)):
        height_m, colour, is_mature = tree["height_m"], CLASS_COLOURS[tree["class"]], tree["class"] == MATURE
        left, right = spans.get(tree.get("tree_id"), (x, x))
        length_m = height_m * (0.55 if is_mature else 0.75)
        style = {"facecolor": to_rgba(colour, 0.1 if is_mature else 0.4), "edgecolor": to_rgba(colour, 0.5)}
        panel.add_artist(
            Ellipse(((left + right) / 2, height_m - length_m / 2), right - left, length_m, lw=0.5, **style)
        )
        radius_m = max(0 if is_guess(tree) else tree.get("dbh_cm") or 0, 3) / 200
        panel.fill([x - radius_m, x + radius_m, x], [0, 0, height_m], color=colour, linewidth=0.3)
    panel.axhline(0, color=INK, linewidth=0.8)
    panel.set(xlim=(west - 1, east + 1), ylim=(0, 1.03 * trees[0]["height_m"]), aspect="equal")
    panel.set(xlabel=tr("East (m)"), ylabel=tr("Height (m)"))
    legend_beside(panel, class_key(CLASS_COLOURS))
    caption = tr(
        "A sketch from the south, on level ground. Heights and crown widths are measured; crown shapes are not."
    )
    return embedded(figure, caption)


def _panel(width_m: float, height_m: float) -> tuple[Figure, Axes]:
    figure, (panel,) = new_figure(float(np.clip(7.5 * height_m / width_m + 0.7, 2.5, 7.2)))
    return figure, panel


def _check_same_run(plot: PlotView, cloud: LabelledCloud, xy: np.ndarray, tree_id: np.ndarray) -> None:
    stems = [row for row in plot.standing() if row.get("height_m")]
    if not stems:
        return
    # As a third coordinate, the id keeps every other tree's points out of reach.
    points = cKDTree(np.column_stack([xy, 2 * OWN_POINTS_M * tree_id])[::3], balanced_tree=False)
    wanted = np.column_stack([places_of(stems), [2 * OWN_POINTS_M * (row.get("tree_id") or -1) for row in stems]])
    if np.isfinite(points.query(wanted, distance_upper_bound=OWN_POINTS_M)[0]).mean() < 0.5:
        message = tr("The trees in {path} are not those of plot {plot}. Give the cloud of the same run, or no cloud.")
        raise InputError(message.format(path=cloud.path, plot=plot.plot_id))
