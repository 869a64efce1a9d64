"""A protocol's subplots as they lie around one plot."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from shapely.affinity import rotate, translate
from shapely.geometry import Point, Polygon, box

from .errors import InputError
from .plot import LocalPlot, Plot, locate
from .protocol import PRESET_NAMES, SubplotDesign, protocol_of
from .protocol.design import CIRCLE, Measure
from .protocol.entries import AZIMUTH, OFFSET, RADIUS, TURN, Quantity, amount
from .settings.counts import ProtocolSettings
from .translation import tr

_ON_EDGE_M = 1e-6  # a stem on the edge is inside, whatever the rounding of sines
_CORNERS_PER_QUARTER = 64
_SHAPEFILE_NAME_LENGTH = 10
_NO_VALUE = ("", "-", "–", "na", "n/a", "nan", "null", "none")


@dataclass(frozen=True)
class Subplot:
    """In metres of the local frame. Distances are horizontal."""

    design: SubplotDesign
    centre: tuple[float, float]
    radius_m: float  # half the side of a square
    north_deg: float  # a square's sides run this way

    @property
    def name(self) -> str:
        return self.design.name

    def reach_m(self, dbh_cm: float | None = None) -> float:
        """How far from the centre a tree counts. In an angle count, that grows with its DBH."""
        factor = self.design.basal_area_factor
        return min(self.radius_m, dbh_cm / (2 * math.sqrt(factor))) if factor and dbh_cm else self.radius_m

    def area_m2(self, dbh_cm: float | None = None) -> float:
        return (math.pi if self.design.shape == CIRCLE else 4) * self.reach_m(dbh_cm) ** 2

    def holds(self, x: float, y: float, dbh_cm: float | None = None) -> bool:
        dx, dy, turn = x - self.centre[0], y - self.centre[1], math.radians(self.north_deg)
        east, north = dx * math.cos(turn) - dy * math.sin(turn), dx * math.sin(turn) + dy * math.cos(turn)
        distance_m = math.hypot(dx, dy) if self.design.shape == CIRCLE else max(abs(east), abs(north))
        return distance_m <= self.reach_m(dbh_cm) + _ON_EDGE_M

    def outline(self, dbh_cm: float | None = None) -> Polygon:
        reach_m = self.reach_m(dbh_cm)
        if self.design.shape == CIRCLE:
            return Point(self.centre).buffer(reach_m, _CORNERS_PER_QUARTER)
        return translate(rotate(box(-reach_m, -reach_m, reach_m, reach_m), -self.north_deg, (0, 0)), *self.centre)


def subplots_of(plot: LocalPlot, settings: ProtocolSettings) -> list[Subplot]:
    """Empty without a protocol. Azimuths count from north, however the plot's quadrants are turned."""
    protocol = protocol_of(settings.protocol)
    if protocol is None:
        return []
    north_deg = plot.north_deg + _own(plot, protocol.north_offset, TURN)
    placed: dict[str, Subplot] = {}
    for design in protocol.subplots:
        x, y = plot.centre if design.start is None else placed[design.start].centre
        offset_m, turn = (
            _own(plot, design.offset, OFFSET),
            math.radians(north_deg + _own(plot, design.azimuth, AZIMUTH)),
        )
        centre = (x + offset_m * math.sin(turn), y + offset_m * math.cos(turn))
        placed[design.name] = Subplot(design, centre, _own(plot, design.radius, RADIUS), north_deg)
    return list(placed.values())


def holds(plot: LocalPlot, settings: ProtocolSettings, x: float, y: float) -> bool:
    """Whether a map lists a stem at this place: in the plot, or in one of its subplots."""
    return locate(plot, x, y) is not None or any(subplot.holds(x, y) for subplot in subplots_of(plot, settings))


def areas_read(plots: Sequence[LocalPlot], settings: ProtocolSettings) -> list[LocalPlot]:
    """The plots and, as plots of their own, the subplots that reach beyond them."""
    outlines = ((plot, subplot.outline()) for plot in plots for subplot in subplots_of(plot, settings))
    beyond = [replace(plot, outline=outline) for plot, outline in outlines if not plot.outline.contains(outline)]
    return [*plots, *beyond]


def layout_cells(plot: Plot, settings: object) -> tuple[tuple[str, str], ...]:
    """The attributes that can move a plot's subplots: by its protocol, or by a preset that a later stage chooses."""
    held = settings.protocol if isinstance(settings, ProtocolSettings) else None
    return tuple((heading, text) for heading, text in plot.attributes if _moves_subplots(heading, held))


@lru_cache(maxsize=1024)
def _moves_subplots(heading: str, held: str | None) -> bool:
    measures = []
    for protocol in filter(None, map(protocol_of, (held, *PRESET_NAMES))):
        measures.append((protocol.north_offset, TURN))
        for design in protocol.subplots:
            measures += [(design.radius, RADIUS), (design.offset, OFFSET), (design.azimuth, AZIMUTH)]
    return any(_units(heading, *measure) for measure in measures)


def _own(plot: LocalPlot, measure: Measure, quantity: Quantity) -> float:
    """The value in the plot's own column, or else the protocol's."""
    for heading, text in plot.attributes if measure.column else ():
        units = _units(heading, measure, quantity)
        if not units or text.casefold() in _NO_VALUE:
            continue
        number, unit = amount(text) or (None, "")
        unit = unit or (units[0] if len(units) == 1 else "")
        if number is None:
            problem = tr("That is not a number.")
        elif unit not in quantity.units:
            problem = tr("Its unit is not known. Call the column {name}, in a format other than shapefile.")
            problem = problem.format(name=f"{measure.column}_{measure.unit or quantity.unit}")
        elif (value := quantity.converted(number, unit)) is None:
            problem = quantity.bounds()
        else:
            return value
        message = tr("Plot “{plot}”, column “{column}” holds “{value}”. {problem}")
        raise InputError(message.format(plot=plot.plot_id, column=heading, value=text, problem=problem))
    if measure.value is None:
        message = tr("The protocol needs a value in the column “{column}” of the plots, but plot “{plot}” has none.")
        raise InputError(message.format(column=measure.column, plot=plot.plot_id))
    return measure.value


def _units(heading: str, measure: Measure, quantity: Quantity) -> list[str]:
    """The units that a column may be in, if it is the measure's. A shapefile's cut names can leave several."""
    if measure.column is None:
        return []
    suffixes = [unit for unit in quantity.units if unit.isalpha()]
    named = next((unit for unit in suffixes if measure.column.lower().endswith(f"_{unit}")), None)
    names = {measure.column: named or measure.unit or ""}
    names.update({} if named else {f"{measure.column}_{unit}": unit for unit in suffixes})
    whole = [unit for name, unit in names.items() if _key(name) == _key(heading)]
    return whole or [unit for name, unit in names.items() if name[:_SHAPEFILE_NAME_LENGTH].lower() == heading.lower()]


def _key(heading: str) -> str:
    return re.sub(r"[\W_]+", "", heading.replace("°", "deg").casefold())
