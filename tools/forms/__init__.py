"""The simulated understory from which the form network learns, and its training."""
