"""Results from cradle to gate as PACT 3 product footprints."""
