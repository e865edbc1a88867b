"""Rules that the Product Environmental Footprint category rules share."""
