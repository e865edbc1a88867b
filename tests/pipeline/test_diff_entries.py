"""How `cradleline diff` names the products that are new or gone."""

import polars as pl

from cradleline.cli.output.changes import _print_entries


def assessments(*products):
    rows = [(company, product, "pefcr-paints", "default", "ok") for company, product in products]
    columns = ["company", "product_id", "rulebook", "variant", "status"]
    return pl.DataFrame(rows, columns, orient="row")


def test_a_product_is_named_with_its_company_where_there_are_several(capsys):
    _print_entries(assessments(("acme", "wall"), ("rival", "wall")), assessments(("acme", "wall")))
    _print_entries(assessments(("acme", "wall")), assessments(("acme", "wall"), ("acme", "trim")))
    assert capsys.readouterr().out == "Gone or rejected: wall of rival\nNew: trim\n"
