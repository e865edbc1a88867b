"""The monitoring page: quality scores over time, what is new or resolved, and who is late."""
