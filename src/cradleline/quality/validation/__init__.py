"""Checks of the input tables, and the products that each fault rejects."""
