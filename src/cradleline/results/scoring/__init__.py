"""Multiplying inventory lines by their impacts per unit, and adding them up."""
