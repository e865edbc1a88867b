"""What an EPD of a coating demands of its data, beyond what every EPD does."""

from collections.abc import Collection, Iterator

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, first_per, having, lacking, lookup, totals
from cradleline.rulebooks.coatings.biocides import EMISSION, biocide_kg
from cradleline.rulebooks.coatings.life_cycle import CoatingLifeCycle
from cradleline.rulebooks.coatings.numbers import RULES
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.wet_paint import (
    dry_kg_per_kg,
    recipes_with_losses,
    voc_kg_per_kg,
    with_reported_waste,
)

Findings = Iterator[pl.DataFrame]

_ROUNDING = 1e-9
_LOSS = pl.col("production_loss")
_HAS_BIOCIDE = pl.col("g_per_kg") > 0


def _per_cent(share: pl.Expr) -> pl.Expr:
    return (share * 100).round(2)


def check_contents(coatings: pl.DataFrame, portfolio: Portfolio) -> Findings:
    """Check that the VOC, the dry mass and the biocides fit into a kg of coating."""
    voc, dry = voc_kg_per_kg(), dry_kg_per_kg()
    excess = voc + dry - 1
    is_impossible = (excess > portfolio.limits["recipe_sum_tolerance"] + _ROUNDING) | (voc >= 1)
    stated = format_message(
        "{} is {}% VOC by mass, but its dry mass leaves only {}% to evaporate. ",
        "product_id",
        _per_cent(voc),
        _per_cent(1 - dry),
    )
    remedy = (
        "Give the VOC in g per litre of the coating as it is sold, without any thinner and "
        "without what reacts into the film, and check the density and the dry mass."
    )
    where = {"column": "voc_g_per_l"}
    impossible = coatings.filter(is_impossible)
    yield flag(impossible, "error", "voc_exceeds_mass", stated + remedy, **where)
    rounded = coatings.filter(~is_impossible, excess > _ROUNDING)
    reading = "All the VOC is emitted, and the film is lighter by the difference."
    yield flag(rounded, "info", "film_reduced", stated + reading, **where)

    biocides = totals(portfolio["biocides"], "product_id", biocides=biocide_kg(pl.lit(1.0)))
    yield flag(
        lookup(coatings, biocides, "product_id").filter(
            ~is_impossible, pl.col("biocides") >= pl.min_horizontal(dry, 1 - voc)
        ),
        "error",
        "conflict",
        "The biocides weigh as much as the whole dry film, or more. Give both in g per kg.",
        column="dry_mass_g_per_kg",
    )


def check_coverage(coatings: pl.DataFrame, limits: Limits) -> Findings:
    """Check the coverage, on which only the results per m² rest."""
    used, tested = pl.col("coverage_m2_per_l"), pl.col("tested_coverage")
    yield flag(
        coatings.filter(used.is_null()).drop_nulls("coverage_fault"),
        "warning",
        "coverage_not_shown",
        pl.col("coverage_fault") + " Until then there are no results per m².",
        file=pl.col("test_file"),
        row=pl.col("test_row"),
        column="contrast_ratio_percent",
    )
    yield flag(
        coatings.filter(divide(used, tested) - 1 > limits["coverage_tolerance"]),
        "warning",
        "tests_disagree",
        format_message(
            "The results per m² rest on the declared {} m²/L, but the tests give only {}. Correct "
            "one of them, or leave the coverage blank.",
            used,
            tested.round(2),
        ),
        column="coverage_m2_per_l",
    )


def check_production_losses(portfolio: Portfolio) -> Findings:
    """Check that each production loss counts once: in the recipe, or as `production_loss`."""
    products, with_losses = portfolio["products"], recipes_with_losses(portfolio)
    net = portfolio.output.select("product_id", "plant_id")
    net = lacking(net, with_losses, net.columns)
    yield flag(
        having(products.filter(_LOSS.is_null()), net, "product_id"),
        "error",
        "required",
        format_message(
            "The recipe of {} makes 100%, so it holds no production loss. Give the "
            "production_loss, with 0 for none, or borrow a default with borrow_scenarios_from.",
            "product_id",
        ),
        column="production_loss",
    )
    first_plants = first_per(with_losses, "product_id").select("product_id", "plant_id", "total")
    yield flag(
        lookup(products.filter(_LOSS > 0), first_plants, "product_id", "inner"),
        "error",
        "production_loss_twice",
        format_message(
            "The ingredients of {} at {} add up to {}%, so they hold its losses already. Its "
            "production_loss of {}% would count them twice. Clear it, or make the recipe 100%.",
            "product_id",
            "plant_id",
            _per_cent(pl.col("total")),
            _per_cent(_LOSS),
        ),
        column="production_loss",
    )
    waste = pl.col("waste").fill_null(0.0)
    least = _LOSS * portfolio.limits["production_loss_as_waste"]
    yield flag(
        with_reported_waste(portfolio).filter(waste + _ROUNDING < least),
        "warning",
        "production_loss_untreated",
        format_message(
            "{} has a production loss of {}%, but its part of the waste that {} reports is only "
            "{}% of its mass. The rest is not treated in A3. Add the waste to meters, under the "
            "product's id if it is its own, or correct the loss.",
            "product_id",
            _per_cent(_LOSS),
            "plant_id",
            _per_cent(waste),
        ),
        column="production_loss",
    )


def check_site_activities(portfolio: Portfolio) -> pl.DataFrame:
    """Reject an amount at the building that does not say what it is for.

    A blank `per` means a m³, which nobody means for a coating.
    """
    return flag(
        portfolio["site_activities"].filter(pl.col("per").is_null(), pl.col("amount") > 0),
        "error",
        "required",
        "Say in the column `per` whether the amount is for a kg of coating or for a coated m2.",
        column="per",
    )


def emissions_typed_too(life_cycle: CoatingLifeCycle) -> pl.DataFrame:
    """Warn of a row of `site_activities` that repeats an emission which the rulebook calculates."""
    with_voc = [life_cycle.drying.masses.filter(pl.col("voc_kg") > 0), life_cycle.thinners]
    voc = pl.concat(rows.select("product_id") for rows in with_voc)
    leached = life_cycle.leached_in_use.filter(pl.col("kg") > 0)
    calculated = pl.concat(
        [
            set_columns(voc, activity=RULES.voc_flow.value),
            leached.select("product_id", activity=EMISSION),
        ]
    )
    typed = life_cycle.site.inputs.filter(pl.col("step").is_in(["installation", "use"]))
    message = format_message(
        "The results of {} already hold the {} that follows from its VOC content, its thinners "
        "and its biocides. This row counts on top. Delete it, unless it has another source.",
        "product_id",
        "activity",
    )
    rows = first_per(having(typed, calculated, calculated.columns), ["product_id", "row"])
    return flag(rows, "warning", "emission_counted_twice", message, column="activity")


def missing_leaching(portfolio: Portfolio) -> Findings:
    """List what leaves B1 incomplete, by `product_id`, `module`, `activity` and `reason`."""
    biocides = portfolio["biocides"]
    yield set_columns(
        lacking(portfolio["products"], biocides, "product_id"),
        module="B1",
        activity="biocides",
        reason="No biocide is listed. Add them to biocides, or a row with 0 if there are none.",
    )
    yield set_columns(
        biocides.filter(_HAS_BIOCIDE, pl.col("leached").is_null()),
        module="B1",
        activity="leaching of " + pl.col("substance"),
        reason=format_message(
            "The share of {} that leaches in use is unknown. Fill in `leached` in biocides, with 0 "
            "for none.",
            "substance",
        ),
    )


def _not_followed(biocides: pl.DataFrame, where: str, column: str, remedy: str) -> pl.DataFrame:
    named = biocides.group_by("product_id", maintain_order=True).agg(
        pl.col("file", "row").first(), substances=pl.col("substance").str.join(", ")
    )
    message = format_message(
        f"The results of {{}} leave out the leaching of {{}} {where}. {remedy}",
        "product_id",
        "substances",
    )
    return flag(named, "info", "leaching_not_followed", message, column=column)


def name_unfollowed_biocides(life_cycle: CoatingLifeCycle, modules: Collection[str]) -> Findings:
    """Disclose the leaching that has no line, and that leaves no declared module incomplete."""
    biocides = life_cycle.portfolio["biocides"].filter(_HAS_BIOCIDE)
    if "B1" not in modules:
        may_leach = biocides.filter(pl.col("leached").ne_missing(0))
        yield _not_followed(may_leach, "in use", "leached", "Declare B1 to count it.")
    landfilled = life_cycle.routed.filter(part="product", kind="landfill")
    # A film from which all has leached in use brings none to its landfill.
    holding = pl.concat(
        [
            having(biocides, landfilled.filter("on_installation"), "product_id"),
            having(biocides.filter(pl.col("leached").ne_missing(1)), landfilled, "product_id"),
        ]
    ).unique(maintain_order=True)
    yield _not_followed(
        holding.filter(pl.col("leached_in_landfill").is_null()),
        "in a landfill, beyond what its dataset holds",
        "leached_in_landfill",
        "Fill in `leached_in_landfill` in biocides to count it.",
    )


def check_drying(life_cycle: CoatingLifeCycle, limits: Limits) -> Findings:
    """Hold the recipe against the VOC content and the dry mass, which decide what evaporates."""
    masses = first_per(life_cycle.drying.masses, "product_id")
    masses = masses.with_columns(divide(pl.col("^.*_kg$"), pl.col("reference_flow_kg")))
    tolerance, from_others = limits["recipe_sum_tolerance"], pl.col("voc_from_others_kg")
    yield flag(
        masses.filter(pl.col("other_solvent_kg") > tolerance + _ROUNDING),
        "warning",
        "recipe_disagrees",
        format_message(
            "The recipe of {} holds {}% of solvents, but its VOC content is only {}% by mass. The "
            "{}% that evaporate beyond it count in no impact. If they are VOC, correct the "
            "voc_g_per_l.",
            "product_id",
            _per_cent(pl.col("recipe_solvent_kg")),
            _per_cent(pl.col("voc_kg")),
            _per_cent(pl.col("other_solvent_kg")),
        ),
        column="voc_g_per_l",
    )
    listed = pl.col("recipe_water_kg") + pl.max_horizontal("recipe_solvent_kg", "voc_kg")
    yield flag(
        masses.filter(listed + pl.col("film_kg") > 1 + tolerance + _ROUNDING),
        "warning",
        "recipe_disagrees",
        format_message(
            "Water, solvents and VOC make {}% of {}, but its dry mass leaves only {}% to "
            "evaporate. The rest counts as staying in the film. Check the recipe, the dry mass "
            "and the VOC content.",
            _per_cent(listed),
            "product_id",
            _per_cent(1 - pl.col("film_kg")),
        ),
        column="dry_mass_g_per_kg",
    )
    yield flag(
        masses.filter(from_others > pl.col("other_combustible_kg") + tolerance),
        "warning",
        "recipe_disagrees",
        format_message(
            "{} is {}% VOC by mass, but only {}% of its recipe can give off any. Check the VOC "
            "content, and `volatile` and the heating values in materials.",
            "product_id",
            _per_cent(pl.col("voc_kg")),
            _per_cent(pl.col("recipe_solvent_kg") + pl.col("other_combustible_kg")),
        ),
        column="voc_g_per_l",
    )
    yield flag(
        masses.filter(from_others > tolerance, pl.col("other_combustible_kg") > 0),
        "info",
        "voc_source_assumed",
        format_message(
            "{} is {}% VOC by mass, and its recipe lists {}% of solvents. The rest is taken to "
            "come from its other combustible ingredients, with their mean energy and carbon. To be "
            "exact, split what is bought in a solvent in compositions.",
            "product_id",
            _per_cent(pl.col("voc_kg")),
            _per_cent(pl.col("recipe_solvent_kg")),
        ),
        column="voc_g_per_l",
    )
