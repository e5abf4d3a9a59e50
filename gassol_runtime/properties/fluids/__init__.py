"""Pure fluids and mixtures, by an equation of state."""
