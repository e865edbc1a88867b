"""The factory model, which every rulebook configures.

It follows materials, intermediates, packaging, meters, electricity and inbound transport up to the
factory gate. Start with `model.Factory`, and with `rules.FactoryRules` for what a rulebook decides.
The package `allocation` first turns a company's tables into amounts per kilogram.
"""
