"""Many small EPD cases as the products of one company, scored without the rest of the pipeline."""

from dataclasses import replace

import polars as pl

from cradleline.model.findings import errors, gather
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.results.balances.check import check_balances
from cradleline.results.scoring.batch import score_batch
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.mineral_foam.rulebook import MineralFoam
from cradleline.rulebooks.norge.rulebook import Norge
from cradleline.rulebooks.norge.settings import NorgeSettings
from support import epds, studies
from support.equivalence import portfolio_for

FOAM, NORGE = MineralFoam(A2Settings(method=epds.A2)), Norge(NorgeSettings(method=epds.A1))


def dataset(fossil=0.0, biogenic=0.0, unit="kg", **more):
    """A dataset whose totals are the sums of their parts."""
    totals = {
        "GWP-biogenic": biogenic,
        "GWP-total": fossil + biogenic,
        "PERT": more.get("PERE", 0) + more.get("PERM", 0),
        "PENRT": more.get("PENRE", 0) + more.get("PENRM", 0),
    }
    return unit, epds.fossil(fossil) | totals | {k.replace("_", "-"): v for k, v in more.items()}


def background(folder, datasets=None, **study):
    """Each dataset is bound to the activity of its name."""
    if datasets:
        cells = {name: (0, 0, ",0.5,fuel" if name == "lorry" else ",,") for name in datasets}
        study["files"] = {
            "impacts.csv": epds.impact_table(datasets),
            "bindings.csv": studies.bindings(cells),
        }
    rulebooks = {each.id: {"method": each.settings.method} for each in (FOAM, NORGE)}
    studies.write_study(folder, {"a": epds.MAKER}, rulebooks=rulebooks, **study)
    with new_run(folder, None) as run:
        ingest(run)
        validate(run)
        with run.store() as store:
            found = Background(Inputs.of(store, run.cache), store.findings())
            return {each.id: found.available(each) for each in (FOAM, NORGE)}


def route(waste, treatment, km=0, **cells):
    return {"waste": waste, "route": treatment, "distance_km": km, **cells}


def burnt(waste, electricity=0.1, heat=0.3, km=0, **cells):
    """In a plant that counts as energy recovery."""
    efficiencies = {"electricity_efficiency": electricity, "heat_efficiency": heat}
    plant = {"end_of_waste": "no", "r1_value": 0.7}
    return route(waste, "incineration", km, **(plant | efficiencies | cells))


def landfilled(waste, converted=0, km=0, **cells):
    return route(waste, "landfill", km, energy_converted=converted, **cells)


def _amounts(listed, **cells):
    """Each value is kg per 100 kg of product, or that with further cells."""
    for material, given in listed.items():
        kg, more = given if isinstance(given, tuple) else (given, {})
        amount = {"amount": kg / 100, "unit": "kg/kg", "distance_km": 0}
        yield {"material": material, **amount, **cells, **more}


def company(cases, materials, routes=(), product_type="mineral_foam"):
    """Every product weighs 100 kg per unit, and the plant makes one unit of it.

    A case may have `made_of`, `packed_in`, `meters`, `installation` and `demolition` in kg, its
    `routes`, and cells of its `product`. The further `routes` are the whole company's.
    """
    tables = {name: [] for name in ("products", "recipes", "production", "meters")}
    tables |= {"site_activities": [], "waste_routes": list(routes)}
    for name, case in cases.items():
        own, made = {"product_id": name}, {"plant_id": "works", "year": 2025, "unit": "kg"}
        product = {"product_type": product_type, "density_kg_per_m3": 100, "lambda_w_per_mk": 1}
        product |= {"service_life_years": 60, "installation_loss": 0, "delivery_km": 0}
        tables["products"].append(own | product | case.get("product", {}))
        tables["production"].append(own | made | {"amount": 100})
        tables["recipes"] += _amounts(case.get("made_of", {"sand": 100}), role="ingredient", **own)
        tables["recipes"] += _amounts(case.get("packed_in", {"paper": 0}), role="packaging", **own)
        tables["meters"].append(own | made | {"activity": "electricity", "amount": 0, "unit": "MJ"})
        tables["meters"] += [
            own | made | {"activity": activity, "amount": kg}
            for activity, kg in case.get("meters", {}).items()
        ]
        for step, listed in (("installation", {}), ("demolition", {"diesel": 0})):
            for activity, given in (listed | case.get(step, {})).items():
                amount, unit = given if isinstance(given, tuple) else (given, "kg")
                tables["site_activities"].append(
                    own | {"step": step, "activity": activity, "amount": amount, "unit": unit}
                )
        tables["waste_routes"] += [own | row for row in case.get("routes", ())]
    written = {
        name: pl.DataFrame(
            [{k: str(v) for k, v in row.items()} for row in rows], infer_schema_length=None
        ).write_csv()
        for name, rows in tables.items()
    }
    return written | {"plants": epds.MAKER["plants"], "materials": materials}


class Scored:
    """A company's results. `bound` gives activities another dataset, and `includes` their cell."""

    def __init__(self, rulebook, tables, offers, bound=None, includes=None, checked=True):
        portfolio, available = portfolio_for(rulebook, tables), offers[rulebook.id]
        found = [rulebook.check(portfolio)] if checked else []
        assert errors(gather(found))["message"].to_list() == []
        changed = available.bindings.with_columns(
            pl.col("activity").replace_strict(cells, default=pl.col(name)).alias(name)
            for name, cells in (("dataset", bound), ("includes", includes))
            if cells
        )
        self.inventory = rulebook.inventory(portfolio)
        available = replace(available, bindings=changed)
        batch = score_batch(self.inventory, rulebook, available)
        self._balanced = (
            batch.scored.lines,
            batch.scored.unit_impacts,
            batch.scored.totals,
            available,
        )
        self.findings, self.lines = gather([*found, batch.findings]), batch.scored.lines.table()
        slots = self.inventory.assessments.select("product_id", "variant").join(
            pl.DataFrame({"module": [stage.module for stage in rulebook.stages]}),
            how="cross",
            maintain_order="left_right",
        )
        names, scores = list(available.method.indicators), batch.scored.scores
        values, missing = (
            slots.hstack(pl.DataFrame(each, names, orient="row")).unpivot(
                names, index=slots.columns, variable_name="indicator"
            )
            for each in (scores.values, scores.missing)
        )
        self.results = values.with_columns(missing=missing["value"])

    def value(self, product, indicator, modules="[ABC]", variant="default"):
        """The sum of the modules that match, or None if that is not complete."""
        rows = self.results.filter(
            pl.col("module").str.contains(modules),
            product_id=product,
            variant=variant,
            indicator=indicator,
        )
        assert not rows.is_empty()
        return None if rows["missing"].any() else rows["value"].sum()

    def values(self, product, indicators, modules="[ABC]", variant="default"):
        return [self.value(product, name, modules, variant) for name in indicators.split()]

    def parameters(self, product, variant="default"):
        rows = self.inventory.parameters.filter(product_id=product, variant=variant)
        return dict(rows.select("parameter", "value").rows())

    def balances(self):
        return check_balances(self.inventory.balances, *self._balanced)[0]["balances"]

    def open_balances(self):
        """Those that do not close or cannot be drawn, as (product, balance)."""
        rows = self.balances().filter(~pl.col("closes").fill_null(False))
        return set(rows.select("product_id", "balance").rows())

    def about(self, check, column="subject"):
        return set(self.findings.filter(check=check)[column])
