"""Searching a study's datasets, and suggesting some for its unbound activities."""
