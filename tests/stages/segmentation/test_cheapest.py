import numpy as np
import pytest
from regenscan.core.model.errors import CancelledError
from regenscan.core.model.progress import SILENT, Progress
from regenscan.core.stages.segmentation.cheapest import spread
from regenscan.core.stages.segmentation.links import LONGEST_LINK_M, NEIGHBOURS, Links
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree


@pytest.fixture(scope="module")
def xyz():
    """A slab, and an island that no link reaches."""
    slab = np.random.default_rng(0).random((30_000, 3)) * (60, 45, 1)
    return np.vstack([slab, slab[:5] / 100 + 90]).astype(np.float32)


def test_each_node_is_linked_once_to_each_of_its_nearest(xyz):
    links = Links.of(xyz, SILENT)
    nearest = cKDTree(xyz).query(xyz, NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M)[1][:, 1:]
    pairs = {(min(a, b), max(a, b)) for a, row in enumerate(nearest.tolist()) for b in row if b < len(xyz)}
    assert sorted(map(tuple, np.sort([links.first, links.second], axis=0).T.tolist())) == sorted(pairs)


def test_the_labels_are_those_of_dijkstras_search(xyz):
    links = Links.of(xyz, SILENT)
    costs = links.matrix(links.across2 + links.up2)
    stems = np.append(np.arange(1, 401), np.zeros(len(xyz) - 400, int))
    source = dijkstra(costs, directed=False, indices=np.arange(400), min_only=True, return_predecessors=True)[2]
    assert np.array_equal(spread(costs, stems), np.where(source >= 0, source + 1, 0))
    assert not spread(costs, stems)[-5:].any()


def test_a_tie_goes_to_the_lower_label_and_no_stem_changes_hands():
    chain = sparse.csr_matrix(([1.0, 1.0, 0.0], ([0, 1, 2], [1, 2, 3])), shape=(4, 4))
    assert spread(chain, np.array([7, 0, 5, 6])).tolist() == [7, 5, 5, 6]


def test_a_search_can_be_cancelled():
    with pytest.raises(CancelledError):
        spread(sparse.identity(2, format="csr"), np.array([1, 0]), Progress(lambda share, step: True))
