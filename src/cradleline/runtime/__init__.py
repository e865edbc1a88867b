"""The warehouse, the cache, the published folders and the worker processes."""
