"""PEFCRs for Thermal Insulation v5.0."""
