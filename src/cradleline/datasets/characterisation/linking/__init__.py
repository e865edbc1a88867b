"""Links products and wastes to the datasets that provide for them, and solves the linked system."""
