import numpy as np
import pytest
from regenscan.core.stages.regeneration.cell_outlines import cell_polygons
from shapely.geometry import box
from shapely.ops import unary_union


@pytest.mark.parametrize("share", [0, 0.2, 0.5, 0.7, 0.9, 1])
def test_the_polygons_are_valid_and_are_the_cells(share):
    mask = np.random.default_rng(3).random((17, 23)) < share
    found = cell_polygons(mask)
    cells = unary_union([box(i, j, i + 1, j + 1) for i, j in np.argwhere(mask).tolist()])
    assert (found.is_valid, found.area, found.symmetric_difference(cells).area) == (True, mask.sum(), 0)
