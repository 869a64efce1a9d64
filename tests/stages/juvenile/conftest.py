from types import SimpleNamespace

import numpy as np
import pytest
from regenscan.core.io.plots import rectangle_plot
from regenscan.core.jobs.sample import Ground
from regenscan.core.model.frame import Frame
from regenscan.core.model.scan import Chunk, Scan
from regenscan.core.model.settings import Settings
from regenscan.core.stages.juvenile import map_juveniles
from regenscan.core.stages.voxels import prepare


@pytest.fixture(scope="session")
def count():
    """Maps (shape, x, y) plants on a square of ground around a plot of `size_m`."""

    def mapped(*plants, size_m=4, ground_m=None, slope_deg=10, preset="refined", cut=None, **progress):
        ground, settings = Ground(slope_deg), Settings(preset)
        points = np.vstack([ground.points(ground_m or size_m + 2), *(ground.plant(*plant) for plant in plants)])
        xyz_mm = np.rint(1000 * (cut(points) if cut else points)).astype(np.int32)
        plot = rectangle_plot("1", np.array([-0.5, -0.5, 0.5, 0.5]) * size_m, settings)
        low, high = (tuple(bound.tolist()) for bound in (xyz_mm.min(axis=0), xyz_mm.max(axis=0)))
        cloud, _ = prepare(Scan("scene", [Chunk(xyz_mm)], len(xyz_mm), low, high, Frame(), (plot,)), settings)
        layers, per_ha, warnings = map_juveniles(cloud, [plot], settings, **progress)
        stems = layers["juvenile_stems"].rows
        return SimpleNamespace(
            stems=stems,
            xy=np.array([stem["geometry"].coords[0][:2] for stem in stems]).reshape(-1, 2),
            axes=layers["juvenile_axes"].rows,
            patches=layers["patches"].rows,
            per_ha={quadrant: value for (_, quadrant), value in per_ha.items()},
            warnings=warnings,
        )

    return mapped
