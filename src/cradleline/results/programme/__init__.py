"""The figures that EPD programmes ask for beside the results of a declaration."""
