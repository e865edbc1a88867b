"""Checks whether the mass and the water that go into an inventory fit what comes out of it."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import ELEMENTARY, Inventories
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.plausibility.magnitudes import in_three_digits
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.units import conversion, dimension
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import having, lacking, lookup, rows_where
from cradleline.model.resources import config

_WATER_USE = ("water_use", "WDP")
_WATER_KG_PER_M3 = 1000
_AGGREGATED = ("lci result", "partly terminated system")
_LEAST_RESOURCES = 5
"""An aggregated inventory with fewer inputs does not try to list all its resources."""
_WITHOUT_MASS = ["MJ", "tkm", "km", "m2*a", "kBq"]
_UNIT, _AMOUNT = pl.col("unit"), pl.col("amount")


def _matches(column: str, kind: str) -> pl.Expr:
    """Test whether a column matches a pattern under `balance` in dataset_ranges.yaml."""
    pattern = config("dataset_ranges.yaml")["balance"][kind]
    return pl.col(column).str.contains(f"(?i){pattern}").fill_null(False)


def _is_treatment() -> pl.Expr:
    """Test whether a dataset treats a waste.

    Some databases write a treatment's reference flow as an output, so its name counts too.
    """
    return pl.col("reference_direction").eq_missing("Input") | _matches("name", "treatment")


def _amount_in(unit: str) -> pl.Expr:
    return _AMOUNT * conversion(_UNIT, pl.lit(unit))


def _warn(rows: pl.DataFrame, check: str, message: pl.Expr) -> pl.DataFrame:
    return flag(rows, "warning", check, message, subject=pl.col("uuid"))


def _masses(exchanges: pl.DataFrame) -> pl.DataFrame:
    """Sum each dataset's kilograms by role. A resource is an input in either direction."""
    numbers = config("dataset_ranges.yaml")["balance"]
    is_resource = ELEMENTARY & pl.col("category").str.contains("(?i)resource").fill_null(False)
    # An input with a negative amount is a waste or a credit, and gives no mass.
    is_input = is_resource | ((pl.col("direction") == "Input") & (_AMOUNT > 0)).fill_null(False)
    water_kg = pl.when(_matches("flow_name", "water")).then(_amount_in("m3") * _WATER_KG_PER_M3)
    rows = exchanges.select(
        "index",
        kg=pl.coalesce(_amount_in("kg"), water_kg).abs(),
        mj=_amount_in("MJ").abs(),
        is_input=is_input,
        is_elementary=ELEMENTARY,
        is_water=_matches("flow_name", "water"),
        is_lean=_matches("flow_name", "lean"),
        is_fuel=is_resource | ~pl.col("flow_name").str.contains("(?i)electri|strom|power"),
        may_weigh=_AMOUNT.is_null() | ~dimension(_UNIT).is_in(_WITHOUT_MASS).fill_null(False),
    )
    kg, is_input, is_water = pl.col("kg"), pl.col("is_input"), pl.col("is_water")
    is_elementary = pl.col("is_elementary")
    return rows.group_by("index", maintain_order=True).agg(
        inputs=(is_input & ~is_water & (kg > 0)).sum(),
        unweighed=(is_input & ~is_elementary & kg.is_null() & pl.col("may_weigh")).any(),
        materials=kg.filter(is_input, ~is_water).sum(),
        bought=kg.filter(is_input, ~is_water, ~is_elementary, ~pl.col("is_lean")).sum(),
        water=kg.filter(is_input, is_water).sum(),
        fuels=pl.col("mj").filter(is_input, "is_fuel").sum() / numbers["least_mj_per_kg"],
        by_products=kg.filter(~is_input, ~is_water, ~is_elementary).sum(),
        emitted=kg.filter(~is_input, ~is_water, is_elementary).sum(),
    )


def _is_aggregated() -> pl.Expr:
    return pl.col("type").str.to_lowercase().is_in(_AGGREGATED).fill_null(False)


def _mass_totals(inventories: Inventories) -> pl.DataFrame:
    """Sum what each dataset per unit of mass has `taken` in and `given` out, in kg.

    `taken` is as high and `given` as low as is defensible. An aggregated inventory lists
    overburden and air on one side only, so only its product counts as given.
    """
    datasets = inventories.datasets.filter(dimension(_UNIT) == "kg")
    # Allocation by value or energy shares the inputs out without regard to mass.
    datasets = lacking(datasets, inventories.exchanges.filter("is_co_product"), "index")
    rows = lookup(
        datasets, _masses(having(inventories.exchanges, datasets, "index")), "index", "inner"
    )
    reference = conversion(_UNIT, pl.lit("kg"))
    is_treatment = _is_treatment()
    is_aggregated = _is_aggregated()
    product = pl.when(is_treatment).then(0.0).otherwise(reference)
    materials = pl.col("materials") + reference - product
    # Cooling water would hide any gap, so water counts only as far as a product can hold it.
    held = pl.min_horizontal("water", materials * 10)
    water = pl.when(_matches("name", "water")).then("water").otherwise(held)
    emitted = pl.col("emitted") / config("dataset_ranges.yaml")["balance"]["emitted_per_kg"]
    return rows.with_columns(
        taken=materials + water + pl.col("fuels"),
        given=product + pl.when(is_aggregated).then(0.0).otherwise(pl.col("by_products") + emitted),
        all_outputs=product + pl.col("by_products") + pl.col("emitted"),
    )


def mass_balances(inventories: Inventories) -> Iterator[pl.DataFrame]:
    """Warn about datasets per unit of mass whose inputs and outputs are far apart."""
    limits = inventories.limits
    rows = _mass_totals(inventories)
    is_aggregated = _is_aggregated()
    allowed = (
        pl.when(is_aggregated)
        .then(limits["aggregated_mass_gain"])
        .otherwise(limits["dataset_mass_gain"])
    )
    gains = rows_where(
        rows,
        pl.col("given") > pl.col("taken") * allowed,
        pl.col("inputs") >= pl.when(is_aggregated).then(_LEAST_RESOURCES).otherwise(1),
        ~pl.col("unweighed"),
        ~_matches("name", "grown"),
    )
    message = format_message(
        "'{}' gives at least {} kg per {} from only about {} kg of inputs. An input is missing or "
        "an amount is in the wrong unit. Correct the dataset, or bind another.",
        "name",
        in_three_digits(pl.col("given")),
        "unit",
        in_three_digits(pl.col("taken")),
    )
    yield _warn(gains, "dataset_mass_balance", message)

    losses = rows.filter(
        pl.col("bought") > pl.col("all_outputs") * limits["dataset_mass_loss"],
        ~_is_treatment(),
        ~is_aggregated,
    )
    message = format_message(
        "'{}' uses {} kg of materials per {} and gives only {} kg. An output is missing or an "
        "amount is in the wrong unit. Correct the dataset, or bind another.",
        "name",
        in_three_digits(pl.col("bought")),
        "unit",
        in_three_digits(pl.col("all_outputs")),
    )
    yield _warn(losses, "dataset_mass_balance", message)


def _scored_water(exchanges: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Select the exchanges of water that has a factor.

    `volume` is in m3 and negative for a return. `weight` is the size of the factor per m3.
    """
    scored = factors.values.filter(pl.col("indicator").is_in(_WATER_USE)).select("flow")
    rows = having(exchanges, scored, "flow")
    use = ["flow", "location", "direction"]
    uses = rows.select(use).unique(maintain_order=True)
    matched = factors.match(uses).filter(pl.col("indicator").is_in(_WATER_USE))
    signed = pl.when("opposed").then(-pl.col("value")).otherwise("value")
    values = lookup(uses.with_row_index("use"), matched.select("use", signed=signed), "use")
    in_m3 = pl.coalesce(
        conversion(pl.col("method_unit"), pl.lit("m3")),
        conversion(pl.col("method_unit"), pl.lit("kg")) / _WATER_KG_PER_M3,
        1.0,
    )
    return (
        lookup(rows, values.select(*use, "signed"), use)
        .filter(pl.col("signed") != 0, _AMOUNT != 0)
        .select(
            "index",
            location=pl.col("location").fill_null("no stated region"),
            volume=_AMOUNT * in_m3 * pl.col("signed").sign(),
            weight=pl.col("signed").abs() / in_m3,
        )
    )


def _other_water(exchanges: pl.DataFrame, datasets: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Sum the m3 that each dataset takes in without a factor: bought, rain, sea or waste water."""
    scored = factors.values.filter(pl.col("indicator").is_in(_WATER_USE))["flow"].implode()
    volume = pl.coalesce(_amount_in("m3"), _amount_in("kg") / _WATER_KG_PER_M3).abs()
    inputs = exchanges.filter(
        pl.col("direction") == "Input",
        ~pl.col("flow").is_in(scored),
        ~ELEMENTARY | _matches("flow_name", "water"),
    )
    treated = datasets.filter(_is_treatment()).with_columns(amount=1.0)
    parts = (rows.select("index", other=volume) for rows in (inputs, treated))
    return pl.concat(parts).group_by("index").agg(pl.col("other").sum())


def water_balances(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, factors: Factors, limits: Limits
) -> Iterator[pl.DataFrame]:
    """Warn about water that earns a credit it should not. `exchanges` have passed the flow maps.

    Water use is a small difference of large withdrawals and returns. A return without a withdrawal,
    or with the factor of another region, can make it negative or multiply it.
    """
    water, volume = _scored_water(exchanges, factors), pl.col("volume")
    if water.is_empty():
        return
    sums = water.group_by("index", maintain_order=True).agg(
        taken=volume.filter(volume > 0).sum(), returned=-volume.filter(volume < 0).sum()
    )
    others = _other_water(having(exchanges, sums, "index"), datasets, factors)
    rows = lookup(lookup(datasets, sums, "index", "inner"), others, "index").with_columns(
        taken=pl.col("taken") + pl.col("other").fill_null(0.0)
    )
    message = format_message(
        "'{}' returns {} m3 of water per {} but takes in only {} m3, so its water use is too low. "
        "Add the missing withdrawal or map its flow, check the units, or bind another dataset.",
        "name",
        in_three_digits(pl.col("returned")),
        "unit",
        in_three_digits(pl.col("taken")),
    )
    is_excess = pl.col("returned") > pl.col("taken") * (1 + limits["dataset_water_tolerance"])
    yield _warn(rows.filter(is_excess), "dataset_water_balance", message)

    yield _about_water_regions(datasets, water, limits)


def _about_water_regions(
    datasets: pl.DataFrame, water: pl.DataFrame, limits: Limits
) -> pl.DataFrame:
    """Warn about datasets whose water use depends much on returning water to another region."""
    volume, weight = pl.col("volume"), pl.col("weight")
    # Regions with the same factor are one for this purpose.
    regions = water.group_by("index", weight.round_sig_figs(6), maintain_order=True).agg(
        volume.sum(), pl.col("location").sort_by(volume.abs()).last()
    )

    def mean_weight(side: pl.Expr) -> pl.Expr:
        return (volume * weight).filter(side).sum() / volume.filter(side).sum()

    moved = pl.min_horizontal(volume.filter(volume > 0).sum(), -volume.filter(volume < 0).sum())
    shifts = regions.group_by("index", maintain_order=True).agg(
        moved=moved,
        result=(volume * weight).sum(),
        shift=moved * (mean_weight(volume > 0) - mean_weight(volume < 0)),
        taken_in=pl.col("location").sort_by(volume).last(),
        returned_in=pl.col("location").sort_by(volume).first(),
    )
    without_shift = pl.col("result") - pl.col("shift")
    shifted = shifts.filter(
        pl.col("moved") > 0,
        pl.col("shift").abs() > without_shift.abs() * limits["dataset_water_shift"],
    )
    message = format_message(
        "'{}' withdraws {} m3 of water per {} in one region ({}) and returns it in another ({}). "
        "Its water use is therefore {} m3 world eq instead of {}. Give withdrawal and return the "
        "same location, or bind another dataset.",
        "name",
        in_three_digits(pl.col("moved")),
        "unit",
        "taken_in",
        "returned_in",
        in_three_digits(pl.col("result")),
        in_three_digits(without_shift),
    )
    return _warn(lookup(datasets, shifted, "index", "inner"), "dataset_water_regions", message)
