"""Rulebooks turn plant data into inventory lines. They see no impact value and no file."""
