"""The 3D work: arrays in, dataclasses out. Nothing here opens a user's file."""
