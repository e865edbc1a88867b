"""Errors, findings and frame helpers that every step shares."""
