"""What every other package builds on: table declarations, units, methods, findings and frames."""
