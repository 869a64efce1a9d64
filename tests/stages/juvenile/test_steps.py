import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.stages.juvenile.aggregation import aggregate
from regenscan.core.stages.juvenile.band import Band
from regenscan.core.stages.juvenile.cone import cone_counts
from regenscan.core.stages.juvenile.fragments import whole_axes
from regenscan.core.stages.voxels import VoxelGrid
from scipy import ndimage


def centres(cells):
    return ((np.array(cells) + 0.5) * 0.05).astype(np.float32)


def piece(bottom_m, top_m, x=0.0, lean=0.0):
    z = np.arange(bottom_m, top_m, 0.05)
    return np.column_stack([x + lean * (z - bottom_m), np.zeros(len(z)), z])


@given(st.integers(0, 1000), st.floats(0.01, 1))
def test_the_cone_filter_equals_a_dense_convolution(seed, share):
    filled = np.random.default_rng(seed).random((8, 7, 15)) < share
    x, y, z = np.mgrid[-5:6, -5:6, -5:6]
    dense = ndimage.convolve(filled.astype(int), (x * x + y * y <= z * z).astype(int), mode="constant")
    assert cone_counts(VoxelGrid.of(centres(np.argwhere(filled) - 4), 0.05)).tolist() == dense[filled].tolist()


def axes_of(cells):
    band = Band.of(centres(cells), centres(cells)[:, 2], 0.05)
    return [band.grid.cells[path].tolist() for path in whole_axes(band, np.arange(len(cells)))]


def test_an_axis_is_the_shortest_rising_path():
    straight = [[0, 0, z] for z in range(5)]
    assert axes_of([*straight, [1, 0, 1], [2, 0, 2], [1, 0, 3]]) == [straight]


def test_a_fragment_that_needs_a_sideways_step_has_no_axis():
    assert axes_of([[0, 0, 0], [0, 0, 1], [0, 0, 2], [1, 0, 2], [2, 0, 2], [3, 0, 2], [3, 0, 3], [3, 0, 4]]) == []


def test_fragments_that_overlap_in_height_or_lie_far_apart_stay_apart():
    pieces = [piece(0.5, 1.5), piece(1.3, 2.0, x=0.1), piece(3.1, 3.5)]
    assert aggregate(pieces, 60, 0.01, False) == [(0,), (1,), (2,)]


def test_the_threshold_stops_the_aggregation():
    # E = 40 / 60, S = 1, G = 1 - 0.25
    pieces = [piece(0.5, 1.49), piece(1.7, 2.69)]
    assert aggregate(pieces, 60, 0.49, False) == [(0, 1)]
    assert aggregate(pieces, 60, 0.51, False) == [(0,), (1,)]


def test_direction_carries_crossing_stems_through_a_gap():
    pieces = [
        piece(0.5, 1.5, -0.36, 0.3),
        piece(0.5, 1.5, 0.36, -0.3),
        piece(2, 3, 0.09, 0.3),
        piece(2, 3, -0.09, -0.3),
    ]
    assert aggregate(pieces, 60, 0.01, True) == [(0, 2), (1, 3)]
    assert aggregate(pieces, 60, 0.01, False) == [(0, 3), (1, 2)]
