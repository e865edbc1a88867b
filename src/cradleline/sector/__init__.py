"""Averages over products, and what keeps a sector's from disclosing a member."""
