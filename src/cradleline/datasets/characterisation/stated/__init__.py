"""Reads the results that datasets state themselves, as EPDs and supplier footprints do."""
