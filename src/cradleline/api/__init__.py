"""The public functions. Each imports what it needs when called, so `--help` stays instant."""
