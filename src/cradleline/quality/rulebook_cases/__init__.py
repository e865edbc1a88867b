"""The cases with which a rulebook proves itself: their form in cases.yaml, and their verdicts."""
