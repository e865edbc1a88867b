"""A product or an average as a dataset of its own, with its life cycle inventory."""
