"""From results to what a verifier asks for: hotspots, data quality and conformance."""
