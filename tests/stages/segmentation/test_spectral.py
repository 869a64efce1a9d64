"""The fast form of equation 5 against the eigenvectors of a dense Laplacian."""

import numpy as np
import pytest
from pytest import approx
from regenscan.core.model.progress import SILENT
from regenscan.core.stages.segmentation.links import Links
from regenscan.core.stages.segmentation.nodes import Nodes
from regenscan.core.stages.segmentation.similarity import similarities
from regenscan.core.stages.segmentation.spectral import MULTIPLIER, Embedding
from scipy import optimize, sparse

COUNT = 30


@pytest.fixture(params=range(3))
def problem(request):
    rng = np.random.default_rng(request.param)
    weights = np.triu(rng.random((COUNT, COUNT)) * (rng.random((COUNT, COUNT)) < 0.2), 1) + np.eye(COUNT, k=1) * 0.1
    weights += weights.T
    root_degree = np.sqrt(weights.sum(1))
    laplacian = np.eye(COUNT) - weights / np.outer(root_degree, root_degree)
    priors = np.equal.outer(np.arange(COUNT) // 3, [0, 4, 9]).astype(float)
    return laplacian, root_degree, priors, Embedding(sparse.csr_matrix(weights), MULTIPLIER).columns(priors)[0]


def test_it_meets_the_constraints_and_equals_the_eigen_solution(problem):
    laplacian, root_degree, priors, fast = problem
    assert np.diag(fast.T @ fast) == approx(1)
    assert fast.T @ root_degree == approx(0, abs=1e-6)
    values, vectors = (part[..., 1:] for part in np.linalg.eigh(laplacian))
    for prior, column in zip(priors.T, fast.T):

        def dense(multiplier, prior=prior):
            x = vectors @ (vectors.T @ prior / (values - multiplier))
            return x / np.linalg.norm(x)

        # The dense solution is given only κ, and finds its own multiplier.
        kappa = column @ prior
        multiplier = optimize.brentq(lambda m, s=prior, k=kappa: dense(m) @ s - k, -100, values[0] - 1e-9, xtol=1e-13)
        assert multiplier == approx(MULTIPLIER, abs=1e-7)
        assert column == approx(dense(multiplier), abs=1e-7)


def test_a_general_optimiser_finds_nothing_lower(problem):
    laplacian, root_degree, priors, fast = problem
    prior, column = priors[:, 0], fast[:, 0]
    constraints = {"type": "eq", "fun": lambda x: [x @ x - 1, x @ root_degree, (x - column) @ prior]}
    best = optimize.minimize(lambda x: x @ laplacian @ x, prior / 2, constraints=constraints, tol=1e-12)
    assert best.fun == approx(column @ laplacian @ column, abs=1e-6)


def test_weights_are_one_within_a_stem_and_zero_between_stems_or_outside_the_ellipsoid():
    xyz = np.array([[0, 0, 0], [0, 0, 0.1], [0.15, 0, 0], [0, 0, 0.4], [0.8, 0, 0]], np.float32)
    nodes, links = Nodes(xyz, *[np.ones(5)] * 5), Links.of(xyz, SILENT)
    weights = links.matrix(similarities(nodes, links, np.array([1, 1, 2, 0, 0]))).toarray()
    assert (weights[0, 1], weights[0, 2], weights[2, 4]) == (1, 0, 0)
    assert weights[1, 3] == approx(np.exp(-1 - (0.3 / 3.5) ** 2), rel=1e-4)
