"""Choosing the findings that concern a company, a product or the datasets in use."""
