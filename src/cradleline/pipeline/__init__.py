"""The steps of a run. They pass each other nothing but a Run, and share the warehouse."""
