"""A forest simulated from a seed, with its truth: a plot to try, and the parts of small test scenes."""

from .files import SampleFiles, write_sample, write_scan
from .ground import Ground
from .occlusion import seen_from
from .plot import Sample, TrueTree, simulate_plot
from .revisit import Visit
from .shapes import bare_stem, herb, limbs, log, stump
from .trees import broadleaf, conifer

__all__ = [
    "Ground",
    "Sample",
    "SampleFiles",
    "TrueTree",
    "Visit",
    "bare_stem",
    "broadleaf",
    "conifer",
    "herb",
    "limbs",
    "log",
    "seen_from",
    "simulate_plot",
    "stump",
    "write_sample",
    "write_scan",
]
