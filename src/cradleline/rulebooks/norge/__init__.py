"""The Norwegian PCR 2006:4, Insulation materials."""
