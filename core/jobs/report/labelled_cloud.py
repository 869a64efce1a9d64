"""A sample of the points of a segmented cloud."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...io.plots.crs import transformer
from ...model.errors import InputError
from ...model.progress import Progress
from ...model.translation import tr
from .result import PlotView

# About two for each pixel of the side view
MOST_POINTS = 2_500_000
# A stage cloud stores millimetres, so its z scale gives away its unit: metres, or feet of either kind.
_FOOT_SCALES = (0.0032, 0.0033)


@dataclass(frozen=True, eq=False)
class LabelledCloud:
    path: Path
    crs: str | None
    xy: np.ndarray  # in the cloud's CRS
    z_m: np.ndarray
    height: np.ndarray
    tree_id: np.ndarray

    def xy_in(self, plot: PlotView) -> np.ndarray:
        """In metres from the middle of the plot."""
        converter = transformer(self.crs, plot.crs)
        xy = np.column_stack(converter.transform(*self.xy.T)) if converter else self.xy
        return (np.nan_to_num(xy, posinf=0, neginf=0) - plot.middle) @ plot.to_metres.T


def read_labelled_cloud(path: Path, progress: Progress) -> LabelledCloud:
    import laspy

    parts, done = [], 0
    try:
        with path.open("rb") as file, laspy.open(file) as reader:
            header = reader.header
            if not {"height", "tree_id"} <= set(header.point_format.extra_dimension_names):
                message = tr("{path} has no tree labels. Give the segmented cloud of the same run, or no cloud.")
                raise InputError(message.format(path=path))
            stride = header.point_count // MOST_POINTS + 1
            for points in reader.chunk_iterator(1_000_000):
                parts.append([np.array(points[name])[::stride].copy() for name in ("x", "y", "z", "height", "tree_id")])
                done += len(points)
                progress(done / header.point_count)
            if not done or done < header.point_count:
                raise ValueError("points are missing")
    except (OSError, laspy.LaspyException, RuntimeError, ValueError) as error:
        message = tr("{path} cannot be read as a point cloud. Give the segmented cloud of the same run, or no cloud.")
        raise InputError(message.format(path=path)) from error
    x, y, z, height, tree_id = map(np.concatenate, zip(*parts))
    crs = next(
        (record.string for record in header.vlrs if record.record_id == 2112 and hasattr(record, "string")), None
    )
    unit_m = 0.001 / header.z_scale if _FOOT_SCALES[0] < header.z_scale < _FOOT_SCALES[1] else 1.0
    return LabelledCloud(path, crs, np.column_stack([x, y]), z * unit_m, height, tree_id.astype(int))
