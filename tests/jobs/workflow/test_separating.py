import numpy as np
from regenscan.core.jobs.workflow.separating import _numbered_as_before
from regenscan.core.model.stem import ROOTED, Stem


def at(tree_id, x):
    return Stem(tree_id, x, 0.0, 0.0, ROOTED)


def test_things_that_are_found_again_keep_their_ids_and_new_ones_take_none_that_was_used():
    earlier = {2: at(2, 5.0), 3: at(3, 9.0), 4: at(4, 20.0)}
    now = [at(1, 0.0), at(2, 9.1), at(3, 14.0), at(4, 5.2), at(5, 5.0)]
    things, labels = _numbered_as_before(now, np.arange(6, dtype=np.int32), {1}, earlier)
    assert [(thing.tree_id, thing.x) for thing in things] == [(1, 0), (2, 5), (3, 9), (4, 20), (5, 14), (6, 5.2)]
    assert labels.tolist() == [0, 1, 3, 5, 6, 2]
