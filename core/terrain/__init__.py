"""The ground under a scan."""

from .ground import Ground, find_ground
from .model import Terrain

__all__ = ["Ground", "Terrain", "find_ground"]
