"""The catalog of generated formulas, and the back ends that run them."""
