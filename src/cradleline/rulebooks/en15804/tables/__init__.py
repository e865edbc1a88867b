"""The tables of an EN 15804+A2 declaration, which a rulebook chooses and orders as data."""
