"""Runs as folders of Parquet that appear whole and never change."""
