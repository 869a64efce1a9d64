"""The LAS files that carry a cloud, and what is known of it, from one stage to the next."""
