"""What a schema cannot see: implausible values, and how data quality develops."""
