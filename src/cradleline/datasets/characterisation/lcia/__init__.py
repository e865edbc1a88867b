"""Applies the characterisation factors of an LCIA method to the elementary flows of inventories."""
