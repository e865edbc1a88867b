"""The steps of a run, one module each.

    ingest ──► validate ──► characterise ──► calculate ──► average ──► compare ──► publish

`direct` calls them in this order, and so do the Prefect flows. The step `calculate` calls
`characterise` and `average` itself, and only as far as the cache lacks their results.

The work of a step is done by plain functions, which return frozen dataclasses and know neither the
cache nor worker processes. They are in the step's subpackage, such as `validation`. The step hands
them their inputs and caches their results, where the later steps find them.
"""
