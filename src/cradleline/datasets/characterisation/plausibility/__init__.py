"""Warns about datasets whose results, masses or balances are implausible."""
