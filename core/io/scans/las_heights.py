"""The extra dimension of a LAS file that holds heights above the ground."""

from __future__ import annotations

import struct
from dataclasses import dataclass

import laspy
import numpy as np

from .source import HEIGHT_NAMES, named

_DESCRIPTION = struct.Struct("<2xBB32s4x8s144x")  # type, options, name and the value that stands for no data
_HAS_NO_DATA = 1  # among the options


@dataclass(frozen=True)
class Heights:
    dimension: laspy.DimensionInfo
    offset: int  # in a record
    no_data: float | None  # as stored, before scale and offset

    @classmethod
    def of(cls, header: laspy.LasHeader) -> Heights | None:
        extra = list(header.point_format.extra_dimensions)
        position = named((each.name if each.num_elements == 1 else "" for each in extra), HEIGHT_NAMES)
        if position is None:
            return None
        offset = header.point_format.num_standard_bytes + sum(each.num_bits for each in extra[:position]) // 8
        return cls(extra[position], offset, _no_data(header, extra[position]))

    def scaled(self, stored: np.ndarray) -> np.ndarray:
        """NaN where the file has no height."""
        with np.errstate(all="ignore"):
            heights = stored.astype(np.float64)
            if self.dimension.scales is not None and self.dimension.offsets is not None:
                heights = heights * self.dimension.scales[0] + self.dimension.offsets[0]
        if self.no_data is not None:
            heights[stored == self.no_data] = np.nan
        return heights


def _no_data(header: laspy.LasHeader, dimension: laspy.DimensionInfo) -> float | None:
    """From the record itself, as laspy's versions differ in what they make of it."""
    data = b"".join(vlr.record_data_bytes() for vlr in header.vlrs.get("ExtraBytesVlr"))
    for kind, options, name, value in _DESCRIPTION.iter_unpack(data):
        if kind and options & _HAS_NO_DATA and name.split(b"\0")[0].decode(errors="replace") == dimension.name:
            with np.errstate(all="ignore"):  # every type is declared in eight bytes
                return np.frombuffer(value, f"<{dimension.dtype.kind}8").astype(dimension.dtype)[0]
    return None
