"""An inventory's plots, with the columns that name their scans and strata."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

from ...io.plots import Plot, plot_values, read_plots
from ...io.plots.checks import checked_plots
from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.translation import tr
from ..workflow.chain import Plots, given_plots

PlotSource = Union[Plots, Layer]


@dataclass(frozen=True)
class PlotList:
    plots: Sequence[Plot]
    scan_names: dict[str, str | None] | None = None  # by plot id; None if there is no such field
    strata: dict[str, str | None] | None = None


def read_plot_list(
    source: PlotSource,
    crs: str | None,
    id_field: str | None,
    size_field: str | None,
    rotation_field: str | None,
    scan_field: str | None,
    stratum_field: str | None,
) -> PlotList:
    if not isinstance(source, (str, os.PathLike, Layer)):
        if crs or id_field or size_field or rotation_field or scan_field or stratum_field:
            raise InputError(tr("Fields can be read only from a file or a layer of plots."))
        return PlotList(checked_plots(given_plots(source or [])))
    names, strata = (plot_values(source, field, id_field) if field else None for field in (scan_field, stratum_field))
    return PlotList(read_plots(source, crs, id_field, size_field, rotation_field), names, strata)
