"""Readers that turn users' files into frames and findings."""
