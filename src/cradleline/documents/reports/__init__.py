"""Self-contained pages and a verifier's workbook, from a published run."""
