"""Levers: what stated changes would save, for each product and for a company's whole output."""
