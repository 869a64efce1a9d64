"""Classing the trees, and the cover of the young ones."""

from .cover import map_cover
from .crowns import crown_layer
from .trees import Tree, class_trees

__all__ = ["Tree", "class_trees", "crown_layer", "map_cover"]
