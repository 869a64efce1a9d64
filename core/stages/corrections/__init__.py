"""What becomes of the points when a user deletes or adds a tree, and the few points that this needs."""

from .claiming import claimed_points
from .essentials import essential_points
from .hanging import TOUCH_M, host_of, touching

__all__ = ["TOUCH_M", "claimed_points", "essential_points", "host_of", "touching"]
