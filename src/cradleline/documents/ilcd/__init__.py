"""Aggregated datasets as ILCD and ILCD+EPD archives."""
