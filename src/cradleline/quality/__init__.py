"""Checks of plant data: Great Expectations suites, plausibility and the history of findings."""
