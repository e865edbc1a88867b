"""Turns processes and life cycle models into inventories per unit of their reference flow."""
