"""What knows no model: the guards on arguments, and units."""
