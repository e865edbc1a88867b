"""Whether the mass, biogenic carbon and material energy that enter a life cycle also leave it."""
