"""The life cycle of a coating, which dries on the building.

The reference flow is wet coating as it is sold, and all of it reaches the surface. Its solvents and
water evaporate in A5, and only its dry film reaches module C. Leftovers come on top of it: they are
made, delivered and treated in A5.
"""

from collections.abc import Iterator
from functools import cached_property
from types import MappingProxyType

import polars as pl
from typing_extensions import override

from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.balances.terms import (
    CARBON,
    EMITTED,
    MASS,
    REMAINS,
    Term,
    calculate,
)
from cradleline.rulebooks.coatings import biocides, citations
from cradleline.rulebooks.coatings.drying import Drying, is_solvent
from cradleline.rulebooks.coatings.numbers import RULES
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.citations import INSTALLATION
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN
from cradleline.rulebooks.en15804.remainders import NOT_DECLARED, material_energy_term
from cradleline.rulebooks.lines import ASSESSMENT, Rule, make_lines, set_columns

Frames = Iterator[pl.DataFrame]

FILM, LEFTOVERS = "paint_film", "paint_leftovers"
"""The two wastes of a coating, as they are named in activities such as `landfill_paint_film`."""

_ON_APPLICATION = Rule("voc_on_application", INSTALLATION)
_THINNER = Rule("voc_from_thinner", INSTALLATION)
_OTHER_SOLVENT = Rule("solvent_on_application", "B1")
_FROM_LANDFILL = Rule("voc_from_landfill", citations.LANDFILLED_PAINT)

_WATER = Term(EMITTED, "water that evaporates on application")
_SOLVENT = Term(EMITTED, "solvent beyond the VOC content")
_LEAVES_LANDFILL = Term(REMAINS, "emissions of a landfill, which count in the landfilled mass too")

_KG = pl.col("kg")
_PROPERTIES = (*INHERENT, *UNKNOWN, "supplies")
_IS_COATING = pl.col("part") == "product"
_IS_LANDFILLED = _IS_COATING & (pl.col("kind") == "landfill")


def _with_properties_of(wastes: pl.DataFrame, material: pl.DataFrame) -> pl.DataFrame:
    """Give the wastes the energy and carbon per kg of another material."""
    properties = material.select(*ASSESSMENT, *_PROPERTIES)
    return lookup(wastes.drop(_PROPERTIES), properties, ASSESSMENT, "inner").select(wastes.columns)


def _evaporating(material: pl.DataFrame) -> pl.DataFrame:
    """Prepare a material that leaves in A5, and whose energy and carbon no dataset gives off."""
    names = {"waste": "vapour", "material": "vapour"}
    return set_columns(material, part="product", module="A5", covered_by=None, **names)


class CoatingLifeCycle(LifeCycle):
    """Modules A1 to D for wet coating. Its cases also have their VOC content and dry mass."""

    emission_terms = MappingProxyType(
        {
            _ON_APPLICATION.name: "VOC on application",
            _THINNER.name: "VOC from thinners",
            _OTHER_SOLVENT.name: str(_SOLVENT.name),
            _FROM_LANDFILL.name: "VOC from landfilled leftovers",
            biocides.IN_USE.name: "biocides that leach in use",
            biocides.IN_LANDFILL.name: "biocides that leach in a landfill",
        }
    )

    @cached_property
    def drying(self) -> Drying:
        """The film and the vapours into which each case dries."""
        return Drying(self.ingredients, self.cases)

    @cached_property
    def leached_in_use(self) -> pl.DataFrame:
        """The `kg` of each biocide that leave the film in B1."""
        return biocides.in_use(self.cases, self.portfolio["biocides"])

    @cached_property
    def _leached_in_landfills(self) -> pl.DataFrame:
        landfilled = self.routed.filter(_IS_LANDFILLED)
        return biocides.in_landfills(landfilled, self.cases, self.portfolio["biocides"])

    @cached_property
    def _voc(self) -> pl.DataFrame:
        return _evaporating(self.drying.voc())

    @cached_property
    def _other_solvent(self) -> pl.DataFrame:
        return _evaporating(self.drying.other_solvent())

    @cached_property
    def thinners(self) -> pl.DataFrame:
        """The solvents that are added on site and not reported as waste. They all become VOC."""
        rows = self.site.kept.filter(is_solvent())
        rows = rows.select(*ASSESSMENT, "file", "row", "kg", *_PROPERTIES)
        return set_columns(_evaporating(rows), part="ancillary")

    @cached_property
    def voc_from_landfills(self) -> pl.DataFrame:
        """The VOC of the leftovers that are landfilled, all of which escapes there."""
        leftovers = self.routed.filter(_IS_LANDFILLED, "on_installation")
        landfilled = totals(leftovers, ASSESSMENT, landfilled_kg=_KG)
        applied = self.cases.select(*ASSESSMENT, "reference_flow_kg")
        rows = lookup(lookup(self._voc, landfilled, ASSESSMENT, "inner"), applied, ASSESSMENT)
        return rows.with_columns(
            kg=_KG * divide(pl.col("landfilled_kg"), pl.col("reference_flow_kg"))
        )

    @override
    def built_in(self) -> pl.DataFrame:
        """The accessories without the thinners."""
        return super().built_in().filter(~is_solvent())

    @override
    def demolition_waste(self, product: pl.DataFrame) -> pl.DataFrame:
        """The dry film, less the biocides that have leached. It takes the routes of `product`."""
        leached = totals(self.leached_in_use, ASSESSMENT, leached_kg=_KG)
        masses = lookup(self.drying.masses, leached, ASSESSMENT).select(
            *ASSESSMENT, kg=pl.col("film_kg") - pl.col("leached_kg").fill_null(0.0)
        )
        film = lookup(product.drop("kg"), masses, ASSESSMENT)
        film = self._as_waste(set_columns(film, waste="product"), FILM)
        return _with_properties_of(film, self.drying.film(masses))

    @override
    def installation_waste(self, product: pl.DataFrame) -> pl.DataFrame:
        """The wet leftovers. They are on no substrate, so the routes of the film do not serve."""
        leftovers = set_columns(super().installation_waste(product), general="installation_waste")
        return self._as_waste(leftovers, LEFTOVERS)

    def _as_waste(self, rows: pl.DataFrame, material: str) -> pl.DataFrame:
        """Name one of the two wastes. A row of `materials` may say whether it is `hazardous`."""
        stated = self.portfolio["materials"].filter(material=material)["hazardous"].first()
        return set_columns(
            rows,
            material=material,
            family=RULES.waste_family.value,
            hazardous=pl.coalesce(pl.lit(stated, pl.Boolean), "hazardous"),
        )

    @override
    def route_wastes(self) -> pl.DataFrame:
        """Route the wastes, with two rules of coatings.

        A film that is recycled with its substrate replaces a material only if its route names one.
        Leftovers in a landfill keep only the energy and carbon that their VOC does not take along.
        """
        rows = super().route_wastes()
        names_material = pl.col("replaces").is_not_null()
        rows = rows.with_columns(
            replaces_material=pl.when(_IS_COATING)
            .then(names_material)
            .otherwise("replaces_material")
        )
        gives_off_voc = _IS_LANDFILLED & pl.col("on_installation")
        aired = _with_properties_of(rows.filter(gives_off_voc), self.drying.without_voc())
        return pl.concat([rows.filter(~gives_off_voc), aired])

    @override
    def emissions(self) -> Frames:
        """VOC and biocides. What evaporates takes its energy and carbon along (appendix B1)."""
        for voc, rule in (
            (self._voc, _ON_APPLICATION),
            (self.thinners, _THINNER),
            (self.voc_from_landfills, _FROM_LANDFILL),
        ):
            yield make_lines(voc, rule, RULES.voc_flow.value, _KG)
            yield from inherent.output(voc, rule)
        yield from inherent.output(self._other_solvent, _OTHER_SOLVENT)
        yield from biocides.lines(self.leached_in_use, self._leached_in_landfills)

    @override
    def own_balance_terms(self) -> Frames:
        modules, masses = self.choices.modules, set_columns(self.drying.masses, part="product")
        if "A5" in modules:
            yield calculate(masses, MASS, _WATER, pl.col("water_kg"))
            yield calculate(self._other_solvent, MASS, _SOLVENT, _KG)
        else:
            volatile_kg = pl.col("reference_flow_kg") - pl.col("film_kg")
            yield calculate(masses, MASS, NOT_DECLARED, volatile_kg)
            for vapour in (self._voc, self._other_solvent):
                yield calculate(vapour, CARBON, NOT_DECLARED, _KG * pl.col("co2"))
                yield material_energy_term(vapour, NOT_DECLARED, _KG)
        if "B1" not in modules:
            yield calculate(self.leached_in_use.filter(_KG > 0), MASS, NOT_DECLARED, _KG)
        for escaped in (self.voc_from_landfills, self._leached_in_landfills):
            yield calculate(escaped.filter(_KG > 0), MASS, _LEAVES_LANDFILL, -_KG)
