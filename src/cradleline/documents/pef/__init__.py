"""The PEF report of one product, and its confidential part."""
