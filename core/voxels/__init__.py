"""The thinned cloud, and voxel grids over it."""

from .cloud import Cloud
from .grid import VoxelGrid
from .preparation import prepare

__all__ = ["Cloud", "VoxelGrid", "prepare"]
