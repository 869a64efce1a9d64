"""Trees counted as inventories and forest managers count them: by a protocol, as stocking, and by species."""

from .figures import add_counts

__all__ = ["add_counts"]
