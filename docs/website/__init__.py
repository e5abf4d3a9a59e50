"""Builds the static site: the manual, the executed notebooks and the reference."""


class SiteError(Exception):
    """A notebook raised, or a page has a fault."""
