"""A lenient reader of ILCD 1.1 archives and folders."""
