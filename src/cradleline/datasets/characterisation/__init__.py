"""Calculates the impacts of one unit of each background dataset.

Start with `background.load_datasets`, which takes the sources in a `library.Library` through the
subpackages and returns `datasets.Datasets`:

1. `inventory` scales each process's exchanges to one unit of its reference flow.
2. `lcia` multiplies the elementary flows by a method's characterisation factors.
3. `linking` finds the providers of products and wastes, and adds their impacts.
4. `stated` reads the results of datasets that have no inventory, such as EPDs.
5. `plausibility` warns about results and inventories that are probably wrong.
"""
