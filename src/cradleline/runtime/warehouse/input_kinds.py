"""The kinds of input file that the warehouse tells apart, besides those named after a table."""

COMPANY_FILE, SOURCE, ILCD, STRAY = "company_file", "source", "ilcd", "stray"
RESULTS_WORKBOOK = "results_workbook"
PARSED = (ILCD, RESULTS_WORKBOOK)
"""The kinds of source of which the warehouse keeps the contents, and not the file."""
PICKS = "picks"
"""The kind of a workbook of `cradleline bind`. It is kept as it is, and again as plain bindings."""
RULEBOOK_FILE = "rulebook"
"""The kind of a YAML file in one of the study's folders `rulebooks/<id>/`."""
SUITE = "suite"
"""The kind of a file in the study's folder `expectations/`."""
IMAGE = "image"
"""The kind of a logo or picture, which documents may show and no result depends on."""
