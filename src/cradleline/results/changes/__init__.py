"""How and why results differ between two runs."""
