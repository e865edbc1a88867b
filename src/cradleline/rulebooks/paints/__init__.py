"""PEFCR Decorative Paints v1.0."""
