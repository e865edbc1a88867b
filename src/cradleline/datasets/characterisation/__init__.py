"""From a dataset's exchanges to its impact per unit."""
