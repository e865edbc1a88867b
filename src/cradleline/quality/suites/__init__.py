"""Expectation suites in Great Expectations' own JSON: a study's own, and the built-in ones."""
