"""What every format's reader gives: a file's own coordinates, block by block."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

import numpy as np

from ...model.errors import InputError, MissingPackageError
from ...model.translation import tr
from .reference import Reference

BLOCK_POINTS = 500_000
BLOCK_BYTES = 2**25  # where records are long
GROUND_CLASS = 2
NOISE_CLASSES = (7, 18)  # low and high noise in LAS
CLASS_NAMES = ("classification", "class")
HEIGHT_NAMES = ("heightaboveground", "hag", "normalizedz", "znorm", "height")


@dataclass(frozen=True, eq=False)
class Block:
    """A coordinate is `axes[k] * scales[k] + offsets[k]`, in the file's unit."""

    axes: Sequence[np.ndarray]  # x, y and z, of any numeric type; NaN marks a point to drop
    share: float  # of the file, up to the end of this block
    scales: Sequence[float] = (1.0, 1.0, 1.0)
    offsets: Sequence[float] = (0.0, 0.0, 0.0)
    invalid: np.ndarray | None = None  # bool: points that the file itself disowns
    classes: np.ndarray | None = None
    heights: np.ndarray | None = None  # in the unit of z; present only if asked for
    station: str = ""  # which of the file's scans it is from, in a format that can hold several

    def count_gaps(self) -> int:
        """The points that lack a coordinate, though the file does not disown them."""
        floats = [axis for axis in self.axes if axis.dtype.kind == "f"]
        if not floats:
            return 0
        gaps = ~np.all([np.isfinite(axis) for axis in floats], axis=0)
        return int(np.count_nonzero(gaps if self.invalid is None else gaps & ~self.invalid))


@dataclass(frozen=True)
class Source:
    """A scan whose header has been read and checked. No file stays open between calls of `blocks`."""

    path: Path
    blocks: Callable[[], Iterator[Block]]
    reference: Reference = field(default_factory=Reference)
    point_count: int = 0  # as declared; 0 where the format does not say
    has_classes: bool = False
    has_heights: bool = False
    heights_in_metres: bool = False  # whatever the unit of z
    # (xmin, ymin, xmax, ymax) from the header, or None if a look at the points does not bear it out
    bounds: Callable[[], tuple[float, float, float, float] | None] = lambda: None
    # For a file with a spatial index: as `blocks`, but perhaps without points outside the (n, 4) rectangles
    blocks_near: Callable[[np.ndarray], Iterator[Block]] | None = None
    notes: tuple[str, ...] = ()  # for the user, on what had to be guessed


def named(names: Iterable[str], wanted: Sequence[str]) -> int | None:
    """The position of the first of `wanted` among a file's names of columns, however they are spelled."""
    plain = [re.sub(r"^scalar_|[(\[].*|[_ ](m|cm|mm|ft|us-ft)$|[^a-z0-9]", "", name.strip().lower()) for name in names]
    return next((plain.index(name) for name in wanted if name in plain), None)


def cut_short(path: Path) -> InputError:
    message = tr("{path} is cut short: part of its points is missing. Copy or export the scan again.")
    return InputError(message.format(path=path))


def damaged(path: Path, cause: object) -> InputError:
    message = tr("{path} is damaged ({cause}). Copy or export the scan again.")
    return InputError(message.format(path=path, cause=" ".join(str(cause).split())[:120]))


def miscounted(path: Path) -> InputError:
    message = tr("{path} holds more points than its header says, so it was not finished. Export the scan again.")
    return InputError(message.format(path=path))


def no_points(path: Path) -> InputError:
    message = tr("{path} has no points, or only withheld, noise and invalid ones. Export the scan again.")
    return InputError(message.format(path=path))


def no_vertices(path: Path) -> InputError:
    message = tr("{path} has no plain list of vertices with x, y and z. Export it as a point cloud.")
    return InputError(message.format(path=path))


def needs_package(path: Path, package: str) -> MissingPackageError:
    message = tr(
        "Reading {path} needs the Python package {package}. In QGIS, run “Install missing packages”; "
        "elsewhere, run: pip install {package}"
    )
    return MissingPackageError(message.format(path=path, package=package))
