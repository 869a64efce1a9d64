"""What makes a plot usable, whoever built it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ...model.errors import InputError
from ...model.plot import Plot
from ...model.settings import PlotSettings, settings_of
from ...model.translation import tr
from ..tables.positions import on_earth

_SETTINGS = settings_of(PlotSettings)


def checked_plots(plots: Sequence[Plot]) -> list[Plot]:
    """The plots with their ids as text and single parts unwrapped, or an InputError that names the plot."""
    ids = ["" if plot.plot_id is None else str(plot.plot_id) for plot in plots]
    for plot_id, count in Counter(ids).items():
        if not plot_id.strip():
            raise InputError(tr("A plot has no id. Give each plot its own."))
        if count > 1:
            message = tr("{count} plots have the id “{plot}”. Give each plot its own, or choose another id field.")
            raise InputError(message.format(count=count, plot=plot_id))
    checked = []
    for plot_id, plot in zip(ids, plots):
        try:
            checked.append(_checked(replace(plot, plot_id=plot_id)))
        except InputError as error:
            raise about_plot(plot_id, error) from error
    return checked


def about_plot(plot_id: str, error: InputError) -> InputError:
    return InputError(tr("Plot “{plot}”: {problem}").format(plot=plot_id, problem=error))


def _checked(plot: Plot) -> Plot:
    geometry = plot.geometry
    if len(getattr(geometry, "geoms", ())) == 1:
        geometry = geometry.geoms[0]
    kind = getattr(geometry, "geom_type", None)
    if kind not in ("Point", "Polygon", "MultiPolygon") or geometry.is_empty:
        raise InputError(tr("It needs one centre point or a polygon."))
    if not on_earth(geometry) or not geometry.is_valid:
        raise InputError(tr("Its geometry is not valid. Mend it, for example with “Fix geometries” in QGIS."))
    own = {
        entry.name: entry.checked(getattr(plot, entry.name))
        for entry in _SETTINGS
        if getattr(plot, entry.name, None) is not None
    }
    return replace(plot, geometry=geometry, **own)
