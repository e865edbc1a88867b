"""The twelve stages of table 3, per functional unit."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, expand, having, lookup
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table, with_parameters
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.insulation import build_up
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
    def __init__(
        self, portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
    ) -> None:
        self.portfolio, self.cases, self.settings = portfolio, cases, settings
        self.routes = portfolio["transport"]
        materials = material_table(portfolio["materials"], settings.heating_values)
        self.materials = materials
        self.factory = Factory(portfolio, cases, factory_rules(materials))
        self.packaging = with_waste_shares(self.factory.packaging)
        self.raw_material_packaging = raw_material_packaging(
            self.factory.ingredients, portfolio["raw_material_packaging"], materials
        )
        self.ancillaries = build_up.ancillaries(cases, materials, settings)
        installed = cases.select(
            *ASSESSMENT, "roof", "r2", "r3", "file", "row", "installation_loss",
            material="product_type", kg="reference_flow_kg", part=pl.lit("product"),
        )  # fmt: skip
        self.insulation = with_parameters(installed, materials)

    def lines(self) -> pl.DataFrame:
        made = lines_up_to_gate(self.factory, self.raw_material_packaging)
        supplied = collect([*made, *self._delivery()])
        fixings = self.ancillaries.filter(~pl.col("structural"))
        one_life = collect(
            [
                supplied,
                self._again(
                    supplied, "installation_loss", "8", "A5", Rule("installation_loss", "4.2.7")
                ),
                *self._installation(),
                *self._removal(self.insulation),
                *self._ancillary(fixings),
            ]
        )
        replaced = self._again(one_life, "replacements", "9", "B4", Rule("replacement", "4.2.8.1"))
        structure = self._ancillary(self.ancillaries.filter("structural"))
        lines = collect([one_life, replaced, *structure])
        return with_combustion(with_glass_batch(lines, self.factory.ingredients))

    def _again(
        self, lines: pl.DataFrame, times: str, stage: str, module: str, rule: Rule
    ) -> pl.DataFrame:
        return set_columns(repeated(lines, self.cases, times, module, rule), stage=stage)

    def _delivery(self) -> Lines:
        """Stage 7 for the packed product, whose volume fills the lorry; then it is unpacked."""
        packaging = set_columns(self.packaging.drop("distance_km"), location=None)
        densities = self.cases.select(*ASSESSMENT, "transport_density_kg_per_m3")
        for load in (self.insulation, packaging.with_columns(kg="shipped_kg")):
            rows = set_columns(
                lookup(load, densities, ASSESSMENT), stage="7", module="A4", cargo="product"
            )
            density = pl.col("transport_density_kg_per_m3")
            yield from freight(rows, "transport", RULES.routes["product"], self.routes, density)
        yield from discard(packaging, ON_INSTALLATION, self.routes)

    def _installation(self) -> Lines:
        installing = set_columns(self.insulation, stage="8", module="A5")
        blowing = RULES.blowing_mj_per_kg
        blown = expand(
            installing.filter(IS_PITCHED), markets(self.cases, self.portfolio["sales"]), ASSESSMENT
        )
        yield make_lines(
            blown,
            Rule("blowing", blowing.section),
            "electricity",
            _KG * pl.col("market_share") * convert(blowing.value, "MJ", "kWh"),
            "kWh",
            location=pl.col("country"),
            variety="electricity_consumption_mix",
        )
        heating = RULES.bitumen_heating_kwh_per_m2
        yield make_lines(
            having(installing, self.ancillaries.filter(material="bitumen"), ASSESSMENT),
            Rule("bitumen_heating", heating.section),
            "heat_lpg",
            pl.lit(convert(heating.value, "kWh", "MJ")),
            "MJ",
            part="ancillary",
            variety="heat_lpg_for_bitumen",
        )
        lost = self.insulation.with_columns(kg=_KG * pl.col("installation_loss"))
        yield from discard(lost, ON_INSTALLATION, self.routes)

    def _removal(self, rows: pl.DataFrame) -> Lines:
        """Stages 10 to 12."""
        table = RULES.demolition
        pitched = self.settings.pitched_roof_demolition_mj_per_kg
        mj = pl.coalesce(
            pl.when(IS_PITCHED).then(pl.lit(pitched, pl.Float64)), table.value.mj_per_kg
        )
        diesel = divide(_KG * mj, table.value.diesel_mj_per_kg)
        yield make_lines(
            rows, Rule("demolition", table.section), "diesel", diesel, stage="10", module="C1"
        )
        yield from discard(rows, AT_END_OF_LIFE, self.routes)

    def _ancillary(self, items: pl.DataFrame) -> Lines:
        if not items.is_empty():
            yield from build_up.supply(items, self.routes, self.settings)
            yield from self._removal(items)
