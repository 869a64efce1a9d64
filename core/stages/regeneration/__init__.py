"""Classing the trees, and the cover of the young ones."""

from .cover import map_cover
from .crowns import crown_layer
from .dbh_guess import DbhLaw
from .trees import Tree, class_trees, fit_dbh_law

__all__ = ["DbhLaw", "Tree", "class_trees", "crown_layer", "fit_dbh_law", "map_cover"]
