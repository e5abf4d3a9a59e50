"""Hansen solubility parameters."""
