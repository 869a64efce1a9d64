"""α-expansion against brute force, on graphs small enough to try every labelling."""

import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from regenscan.core.stages.segmentation.links import Links
from regenscan.core.stages.segmentation.mrf import STEP, Choices, minimise
from regenscan.core.stages.segmentation.repair import rejoin_fragments

NODES = 7
seeds = st.integers(0, 10**6)


def solved(seed, label_count):
    """The energy at the start, at the end, and the lowest there is."""
    rng = np.random.default_rng(seed)
    first, second = np.nonzero(np.triu(rng.random((NODES, NODES)) < 0.5, 1))
    weights, costs = rng.integers(0, 50, len(first)) * STEP, rng.integers(0, 100, (NODES, label_count)) * STEP
    choices = Choices(np.tile(np.arange(1, label_count + 1), (NODES, 1)), costs)

    def energy(labels):
        return costs[np.arange(NODES), labels - 1].sum(-1) + (labels[..., first] != labels[..., second]) @ weights

    every = np.array(list(itertools.product(range(1, label_count + 1), repeat=NODES)))
    found = minimise(choices, Links(NODES, first, second, weights, weights), weights)
    return energy(choices.cheapest()), energy(found), energy(every).min()


@given(seeds)
def test_two_labels_give_the_exact_minimum(seed):
    _, end, lowest = solved(seed, 2)
    assert end == approx(lowest)


@given(seeds, st.integers(3, 4))
def test_the_energy_never_rises_and_stays_within_the_known_bound(seed, label_count):
    start, end, lowest = solved(seed, label_count)
    assert end <= min(start, 2 * lowest) + 1e-9


def test_three_labels_nearly_always_give_the_minimum_where_the_start_does_not():
    start, end, lowest = np.array([solved(seed, 3) for seed in range(60)]).T
    assert np.isclose(end, lowest).mean() > 0.9
    assert np.isclose(start, lowest).mean() < 0.4


def chain(count):
    return Links(count, np.arange(count - 1), np.arange(1, count), np.ones(count - 1), np.ones(count - 1))


def test_a_stem_keeps_its_label_against_any_pull():
    choices = Choices(np.tile([1, 2], (3, 1)), np.tile([0.0, 1.0], (3, 1))).pinned(np.array([1, 2, 1]))
    assert list(minimise(choices, chain(3), np.full(2, 100.0))) == [1, 2, 1]


def test_a_top_cut_off_from_its_stem_goes_to_the_tree_it_touches():
    labels, prior = np.array([1, 1, 2, 2, 1, 1]), np.array([1, 0, 2, 0, 0, 0])
    assert list(rejoin_fragments(chain(6), np.ones(5), labels, prior)) == [1, 1, 2, 2, 2, 2]
