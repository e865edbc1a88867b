"""Typed access to the cited facts in config/."""
