"""The thinned cloud, and voxel grids over it."""

from ...model.cloud import Cloud
from ...model.voxel_grid import VoxelGrid
from .preparation import prepare

__all__ = ["Cloud", "VoxelGrid", "prepare"]
