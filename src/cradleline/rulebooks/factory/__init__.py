"""The factory model, which every rulebook configures.

It follows materials, intermediates, packaging, meters, electricity and inbound transport up to
the factory gate.
"""
