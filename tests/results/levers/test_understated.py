"""A lever keeps the mark of a result that is understated, with or without its change."""

import polars as pl

from cradleline.cli.output.levers import print_levers
from support import studies
from support.background import CO2, ONE
from support.ilcd import exchange, flow, method, process, write_zip

AIR = "Emissions to air"
FACTORS = {"climate_change": [(CO2, "Output", 1), ("methane (fossil)", "Output", 29.8)]}


def test_understated_results_stay_marked_in_both_tables(tmp_path, capsys):
    """The pigment, which `trim` lacks, emits a methane that the method does not know."""
    write_zip(
        tmp_path / "ef.zip",
        flow(CO2, category=AIR),
        flow("methane (fossil)", category=AIR),
        *(method(n, *FACTORS.get(n, [(CO2, "Output", 1e-9)])) for n in studies.INDICATORS),
    )
    write_zip(
        tmp_path / "old.zip",
        flow("product", "Product flow"),
        flow("methane", category=AIR),
        process("gassy", ONE, exchange(CO2, "Output", 3), exchange("methane", "Output", 0.5)),
    )
    bindings = studies.bindings(studies.DATASETS).replace("pigment,,pigment", "pigment,,gassy")
    run = studies.run_study(
        tmp_path,
        {"acme": studies.COMPANY},
        files={"bindings.csv": bindings},
        sources=["impacts.csv", {"path": "ef.zip", "method": "ef-3.1"}, "old.zip"],
        levers={"substitutions": [{"material": "binder", "replacement": "pigment", "share": 0.5}]},
    )
    is_marked = pl.col("understated").str.contains("methane").fill_null(False)
    levers = run.table("levers")
    assert set(levers["indicator"]) == {"climate_change", "single_score"}
    of_trim = levers.filter(product_id="trim")
    assert set(of_trim.drop_nulls("understated")["kind"]) == {"substitution"}
    assert of_trim.filter(kind="substitution")["understated"].count() == 2
    for rows in (levers.filter(product_id="wall"), run.table("company_levers")):
        assert rows["understated"].null_count() == 0
        assert rows.filter(indicator="climate_change").select(is_marked.all()).item()

    print_levers(run, levers.filter(product_id="wall", indicator="climate_change"), 1)
    assert "A trade-off may go unseen" in capsys.readouterr().out
