"""Water and brine with gases dissolved in them."""
