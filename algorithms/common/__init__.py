"""What the algorithms share: the base class, and the ways from parameters to `core` and back."""
