"""Intervals, probabilities and shares of variance, as reports and commands show them."""
