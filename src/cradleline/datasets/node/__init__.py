"""Mirroring a soda4LCA node into a folder."""
