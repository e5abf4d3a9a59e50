"""Figures of the properties."""
