"""The parts of the step `ingest`: the snapshot of a study's files, and the tables in them."""
