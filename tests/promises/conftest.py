collect_ignore = ["releases"]  # what old releases wrote is data, not tests
