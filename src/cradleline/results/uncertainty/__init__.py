"""How sure each result is: shared draws of inputs and datasets, for all products at once."""
