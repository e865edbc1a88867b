"""Binding inventory lines to datasets, and pricing them."""
