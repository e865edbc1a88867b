"""Bau EPD PCR part B 2.22, Mineral foams."""
