"""From a graph to equations that a person reads: in a notebook, a docstring or a reference page."""
