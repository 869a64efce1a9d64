"""The scans that are refused for their size or their density."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...model.errors import InputError
from ...model.translation import tr

MAX_POINTS = 4_000_000_000  # in all files together; a plot from ten positions at full resolution has under one billion
MAX_ACROSS_M = 600  # the largest plot with the widest buffer; the ground is sought on a 10 cm grid over all of it
MAX_RISE_M = 1000
MAX_ELEVATION_M = 100_000
MIN_ACROSS_M = 0.25  # degrees taken for metres give less than 1 cm
# Points per occupied square metre. Airborne surveys have 1 to 40, a ground scan thinned to 8 cm has about 400.
MIN_DENSITY = 50
MAX_STEP_M = 0.1  # between the values that a coordinate takes
MAX_SINGLE_STEP_M = 0.01  # single precision passes it at 131,072, far below most grid coordinates


def refuse_count(scan_name: str, count: int) -> None:
    if count > MAX_POINTS:
        message = tr("{scan} has more than {limit} billion points. Thin it to 5 mm, or cut it into plots.")
        raise InputError(message.format(scan=scan_name, limit=MAX_POINTS // 10**9))


def too_sparse(scan_name: str, density: float) -> str:
    message = tr(
        "{scan} is too sparse: {density} points per m², like an airborne scan. At least {limit} are needed, and "
        "thousands to find small trees. Use a scan from the ground or, if it is not in metres, set “Unit of x and y”."
    )
    return message.format(scan=scan_name, density=f"{np.floor(density * 10) / 10:g}", limit=MIN_DENSITY)


def refuse_sparse(scan_name: str, density: float) -> None:
    if density < MIN_DENSITY:
        raise InputError(too_sparse(scan_name, density))


def refuse_wide(scan_name: str, span_m: np.ndarray, with_plots: bool) -> None:
    if max(span_m[:2]) <= MAX_ACROSS_M:
        return
    if with_plots:
        message = tr("The plots in {scan} spread over more than {limit} m. Map them with “Map an inventory”.")
    else:
        message = tr("{scan} is more than {limit} m across. Give a plot, so that only its surroundings are read.")
    raise InputError(message.format(scan=scan_name, limit=MAX_ACROSS_M))


def refuse_shape(scan_name: str, low_m: np.ndarray, high_m: np.ndarray, with_plots: bool) -> None:
    span_m = high_m - low_m
    refuse_wide(scan_name, span_m, with_plots)
    if span_m[2] > MAX_RISE_M or max(-low_m[2], high_m[2]) > MAX_ELEVATION_M:
        message = tr("z in {scan} runs from {low} to {high} m, which no forest does. Check “Unit of z”.")
        raise InputError(message.format(scan=scan_name, low=f"{low_m[2]:.0f}", high=f"{high_m[2]:.0f}"))
    if min(span_m[:2]) < MIN_ACROSS_M:
        message = tr(
            "{scan} covers only {width} × {depth} m. If it is in degrees, reproject it to the national grid or UTM."
        )
        raise InputError(message.format(scan=scan_name, width=f"{span_m[0]:g}", depth=f"{span_m[1]:g}"))


def refuse_single_precision(path: Path, axis: np.ndarray) -> None:
    if axis.dtype.kind == "f" and axis.dtype.itemsize == 4:
        sample = np.abs(axis[:: len(axis) // 1000 + 1])
        sample = np.sort(sample[(sample > 0) & (sample < 1e9)])
        if len(sample) and (step := float(np.spacing(sample[len(sample) // 2]))) > MAX_SINGLE_STEP_M:
            raise _too_coarse(path, step)


def refuse_lattice(scan_name: str, sample_mm: np.ndarray) -> None:
    """Too few digits in a text file, or too large a scale in LAS, leave x and y only a few values."""
    for axis in sample_mm.T:
        steps = np.diff(np.unique(axis))
        if 0 < len(steps) < len(axis) / 4 and steps.min() > 1000 * MAX_STEP_M:
            raise _too_coarse(scan_name, steps.min() / 1000)


def _too_coarse(scan_name: object, step_m: float) -> InputError:
    message = tr(
        "The coordinates in {scan} are rounded to steps of {step} m. Export the scan again with millimetres, "
        "best as LAS or LAZ."
    )
    return InputError(message.format(scan=scan_name, step=f"{step_m:.2g}"))
