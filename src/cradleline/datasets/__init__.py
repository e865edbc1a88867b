"""Reading, linking, characterising and searching background data."""
