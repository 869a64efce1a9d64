"""The ground under a scan."""

from ...model.terrain import Terrain
from .ground import Ground, find_ground

__all__ = ["Ground", "Terrain", "find_ground"]
