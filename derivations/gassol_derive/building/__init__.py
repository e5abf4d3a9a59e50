"""Run the notebooks, and put what they generate in its place."""
