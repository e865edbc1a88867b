"""Results as JSON files that other tools read: PACT, openEPD and LCAx."""
