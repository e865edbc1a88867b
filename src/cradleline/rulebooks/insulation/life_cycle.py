"""The inventory of an insulation over the twelve stages of table 3, per functional unit."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import expand, having, lookup
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table, with_parameters
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.insulation import build_up, formulas
from cradleline.rulebooks.insulation.factory import RAW_MATERIALS, factory_rules
from cradleline.rulebooks.insulation.infrastructure import infrastructure
from cradleline.rulebooks.insulation.markets import markets
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.insulation.packaging import raw_material_packaging, with_waste_shares
from cradleline.rulebooks.insulation.recycled import with_glass_batch
from cradleline.rulebooks.insulation.roofs import IS_PITCHED
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.insulation.waste import (
    AT_END_OF_LIFE,
    AT_FACTORY,
    ON_INSTALLATION,
    discard,
)
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    Rule,
    collect,
    make_lines,
    repeated,
    set_columns,
    with_combustion,
)
from cradleline.rulebooks.pef.circular import modular_material_input

Lines = Iterator[pl.DataFrame]

_KG = pl.col("kg")


def lines_up_to_gate(factory: Factory, of_raw_materials: pl.DataFrame) -> Lines:
    """Yield stages 1, 3, 5a and 5b: the factory's own lines, and those of its infrastructure.

    The packaging `of_raw_materials` is made in stage 1 and discarded at the plant. Its transport
    is cut off (section 4.2.1).
    """
    yield from factory.lines()
    yield from modular_material_input(RAW_MATERIALS.place(of_raw_materials), RULES.big_bag.section)
    yield from discard(of_raw_materials, AT_FACTORY, None)
    yield from infrastructure(factory)


class LifeCycle:
    """The life cycle of some cases, each of which is one variant of one product.

    `cases` are rows of `all_cases` with their end of life. The frames `insulation`, `packaging`,
    `raw_material_packaging` and `ancillaries` hold the `kg` of each material that becomes waste,
    with its parameters for the Circular Footprint Formula.
    """

    def __init__(
        self, portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
    ) -> None:
        self.portfolio, self.cases, self.settings = portfolio, cases, settings
        self.routes = portfolio["transport"]
        self.materials = material_table(portfolio["materials"], settings.heating_values)
        self.factory = Factory(portfolio, cases, factory_rules(self.materials))
        self.packaging = with_waste_shares(self.factory.packaging)
        self.raw_material_packaging = raw_material_packaging(
            self.factory.ingredients, portfolio["raw_material_packaging"], self.materials
        )
        self.ancillaries = build_up.ancillaries(cases, self.materials, settings)
        installed = cases.select(
            *ASSESSMENT, "roof", "r2", "r3", "file", "row", "installation_loss",
            material="product_type", kg="reference_flow_kg", part=pl.lit("product"),
        )  # fmt: skip
        self.insulation = with_parameters(installed, self.materials)

    def lines(self) -> pl.DataFrame:
        """Return the lines of all stages.

        What is lost on installation repeats the making and the delivery in stage 8. A replacement
        repeats a whole life in stage 9, with the fixings but without the roof's structure.
        """
        made = lines_up_to_gate(self.factory, self.raw_material_packaging)
        supplied = collect([*made, *self._delivery()])
        lost = repeated(
            supplied, self.cases, "installation_loss", "A5", Rule("installation_loss", "4.2.7")
        )
        one_life = collect(
            [
                supplied,
                set_columns(lost, stage="8"),
                *self._installation(),
                *self._end_of_life(self.insulation),
                *self._life_of_ancillaries(self.ancillaries.filter(~pl.col("structural"))),
            ]
        )
        replaced = repeated(
            one_life, self.cases, "replacements", "B4", Rule("replacement", "4.2.8.1")
        )
        structure = self._life_of_ancillaries(self.ancillaries.filter("structural"))
        lines = collect([one_life, set_columns(replaced, stage="9"), *structure])
        return with_combustion(with_glass_batch(lines, self.factory.ingredients))

    def _delivery(self) -> Lines:
        """Yield stage 7, with lorries filled by volume, and then the waste of the packaging."""
        packaging = set_columns(self.packaging.drop("distance_km"), location=None)
        density = pl.col("transport_density_kg_per_m3")
        densities = self.cases.select(*ASSESSMENT, density)
        for load in (self.insulation, packaging.with_columns(kg="shipped_kg")):
            rows = set_columns(
                lookup(load, densities, ASSESSMENT), stage="7", module="A4", cargo="product"
            )
            yield from freight(rows, "transport", RULES.routes["product"], self.routes, density)
        yield from discard(packaging, ON_INSTALLATION, self.routes)

    def _installation(self) -> Lines:
        """Yield the energy of stage 8, and the treatment of the insulation that is lost."""
        installed = set_columns(self.insulation, stage="8", module="A5")
        countries = markets(self.cases, self.portfolio["sales"])
        yield make_lines(
            expand(installed.filter(IS_PITCHED), countries, ASSESSMENT),
            Rule("blowing", RULES.blowing_mj_per_kg.section),
            "electricity",
            formulas.blowing_kwh(_KG * pl.col("market_share")),
            "kWh",
            location=pl.col("country"),
            variety="electricity_consumption_mix",
        )
        yield make_lines(
            having(installed, self.ancillaries.filter(material="bitumen"), ASSESSMENT),
            Rule("bitumen_heating", RULES.bitumen_heating_kwh_per_m2.section),
            "heat_lpg",
            formulas.bitumen_heating_mj(),
            "MJ",
            part="ancillary",
            variety="heat_lpg_for_bitumen",
        )
        lost_kg = formulas.lost_on_installation_kg(_KG, pl.col("installation_loss"))
        yield from discard(self.insulation.with_columns(kg=lost_kg), ON_INSTALLATION, self.routes)

    def _end_of_life(self, rows: pl.DataFrame) -> Lines:
        """Yield the demolition, the transport and the treatment of stages 10 to 12."""
        printed, of_study = RULES.demolition, self.settings.pitched_roof_demolition_mj_per_kg
        mj_per_kg = pl.coalesce(
            pl.when(IS_PITCHED).then(pl.lit(of_study, pl.Float64)), printed.value.mj_per_kg
        )
        diesel_kg = formulas.demolition_diesel_kg(_KG, mj_per_kg)
        rule = Rule("demolition", printed.section)
        yield make_lines(rows, rule, "diesel", diesel_kg, stage="10", module="C1")
        yield from discard(rows, AT_END_OF_LIFE, self.routes)

    def _life_of_ancillaries(self, items: pl.DataFrame) -> Lines:
        if not items.is_empty():
            yield from build_up.supply(items, self.routes, self.settings)
            yield from self._end_of_life(items)
