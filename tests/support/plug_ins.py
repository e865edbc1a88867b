"""A rulebook with code, as a package with a real entry point. All its figures are invented."""

import importlib
import sys
from contextlib import contextmanager

from support import epds, studies

ID, PACKAGE = "pcr-glue", "glue_rules"
CODE = """\
from pathlib import Path

import polars as pl
import yaml

from cradleline.rulebooks import api

NUMBERS = yaml.safe_load(Path(__file__).with_name("numbers.yaml").read_text())
CURING = api.Table(
    "curing",
    "One row per glue.",
    (api.PRODUCT, api.Column("oven_mj_per_kg", api.Kind.NUMBER, "Energy", True, at_least=0)),
    key=("product_id",),
)


class Glue(api.Rulebook[api.RulebookSettings]):
    id = "pcr-glue"
    settings_model = api.RulebookSettings
    title = "Illustrative PCR for glue"
    declared_unit = api.DeclaredUnit(unit="kg", section="2")
    product_types = ("wood_glue",)
    stages = (api.Stage("making", "A1", False), api.Stage("curing", "A5", False))
    indicators = ("GWP-total", "GWP-fossil")
    tables = (CURING,)

    def check(self, portfolio):
        products = portfolio["products"]
        uncured = products.join(portfolio["curing"], "product_id", "anti")
        return api.gather(
            [
                api.flag(uncured, "error", "required", "Add a row to curing."),
                api.flag(products, "warning", "glue_assumed", "The loss is a default."),
            ]
        )

    def check_intermediates(self, portfolio):
        return api.gather([])

    def inventory(self, portfolio):
        rule, default = api.Rule("glue", "3"), api.DEFAULT_VARIANT
        supplied = 1 + NUMBERS["loss"]
        recipes = portfolio.recipes().join(portfolio.output, ["product_id", "plant_id"])
        making = api.make_lines(
            recipes, rule, pl.col("material"),
            pl.col("kg_per_kg") * pl.col("share") * supplied,
            variant=default, stage="making", module="A1",
        )
        curing = api.make_lines(
            portfolio["curing"], rule, "oven", pl.col("oven_mj_per_kg"), "MJ",
            variant=default, stage="curing", module="A5",
        )
        return api.Inventory(
            assessments=portfolio["products"].select(
                "product_id",
                variant=pl.lit(default),
                reference_flow_kg=1.0,
                supplied_kg=supplied,
                sub_category="product_type",
            ),
            lines=api.collect([making, curing]),
            gaps=api.empty(api.GAPS),
            parameters=api.empty(api.PARAMETERS),
        )
"""
FILES = {
    "__init__.py": "",
    "rulebook.py": CODE,
    "numbers.yaml": "loss: 0.1\n",
    "checks.yaml": "glue_assumed: {kind: disclosure, meaning: The loss of glue is assumed}\n",
    "monitoring.yaml": "oven_energy: {table: curing, column: oven_mj_per_kg, max: 3}\n",
    "headers.yaml": """\
tables: {curing: [Aushärtung]}
columns:
  oven_mj_per_kg: {words: [Ofenenergie], unit: MJ/kg, quantity: energy_per_mass}
""",
    "new_study.yaml": """\
questions: {required_tables: [curing]}
sheets:
  curing: {example: {product_id: P-100, oven_mj_per_kg: 2}}
""",
}
MAKER = {
    "products": "product_id,product_type\nwhite,wood_glue\n",
    "recipes": "product_id,material,role,amount,unit\nwhite,resin,ingredient,100,%\n",
    "plants": "plant_id,country\nworks,DE\n",
    "production": "plant_id,product_id,year,amount,unit\nworks,white,2025,1000,t\n",
    "meters": "plant_id,year,activity,amount,unit\nworks,2025,electricity,20,MWh\n",
    "curing": "product_id,oven_mj_per_kg\nwhite,2\n",
}
DATASETS = {"resin": ("kg", epds.fossil(3)), "oven": ("MJ", epds.fossil(0.25))}


def install(site, files=None, *, version="1.0", package=PACKAGE, entry_points=None):
    """Write the package and its dist-info folder, as an installer would."""
    for name, content in (FILES | (files or {})).items():
        studies.write(site / package / name, content)
    entry_points = entry_points or f"{ID} = {package}.rulebook:Glue"
    info = site / f"{package}-0.dist-info"
    metadata = f"Metadata-Version: 2.1\nName: {package}\nVersion: {version}\n"
    studies.write(info / "METADATA", metadata)
    studies.write(info / "entry_points.txt", f"[cradleline.rulebooks]\n{entry_points}\n")
    importlib.invalidate_caches()
    return site


def restart_python():
    """Forget the imported packages, as a new process would."""
    from cradleline.rulebooks.discovery import definitions, packages
    from cradleline.study import file

    for name in [name for name in sys.modules if name.startswith(PACKAGE)]:
        del sys.modules[name]
    packages._checksums_at_import.clear()
    for cached in (definitions._loaded, definitions._supplements, file._restored):
        cached.cache_clear()


@contextmanager
def on_path(site):
    """Make the packages in that folder importable, without bytecode that an edit could outlive."""
    writes_no_bytecode, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    sys.path.insert(0, str(site))
    try:
        yield site
    finally:
        sys.path.remove(str(site))
        sys.dont_write_bytecode = writes_no_bytecode
        restart_python()
