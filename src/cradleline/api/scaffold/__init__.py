"""New studies: empty, or the illustrative example."""
