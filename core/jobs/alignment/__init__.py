"""Placing a scan by a field stem map, before anything is mapped."""
