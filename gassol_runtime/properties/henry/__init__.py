"""Henry's constant: its models, its conventions, and what follows from it."""
