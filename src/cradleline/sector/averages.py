"""A group's means and their spread, as the published tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.catalog.names import indicator_in_sentence
from cradleline.model.catalog.units import convert
from cradleline.model.codes import Flags
from cradleline.model.frames import distinct_values, stack, totals
from cradleline.model.tables.sector import AVERAGE_STAGES, AVERAGES, PUBLISHED, WITHHELD
from cradleline.results.aggregation.dataset import RESULTS
from cradleline.results.aggregation.tabular import CARBON, DQR
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.sector.bands import Band, band_of
from cradleline.sector.clearance import Clearance, spread
from cradleline.sector.contributions import Contributions
from cradleline.sector.guard import NO_RESULTS
from cradleline.sector.sums import INSTALLED, MASS, UNITS, VOLUME, in_stage, total
from cradleline.study.sector import Group, Sector

_POINTS = "Pt"
_UNDERSTATED = "The method does not know flows of the background data, so they count for nothing."


def groups_of(sector: Sector, contributions: Contributions, *, own: bool) -> dict[str, Group]:
    """Return the groups that have products, in their order of precedence.

    A company's `own` groups include its product families.
    """
    cells = contributions.rows
    types = cells["product_type"].unique().sort() if own or sector.by_product_type else ()
    families = cells["family"].drop_nulls().unique().sort() if own else ()
    groups = {name: Group(product_types=(name,)) for name in types} | sector.groups
    groups |= {f"family {name}": Group(families=(name,)) for name in families}
    left_out = None if own else sector.left_out
    return {name: each for name, each in groups.items() if contributions.of(each, left_out).any()}


def _rounded_outwards(low: float, high: float, mean: float, step: float) -> dict[str, float]:
    """Widen a range to whole steps from the mean, and to at least one step on each side."""
    width = step * (abs(mean) or max(abs(low), abs(high)))
    if not width:
        return {"range_low": 0.0, "range_high": 0.0}
    below, above = (np.floor(distance / width) + 1 for distance in (mean - low, high - mean))
    return {"range_low": mean - max(below, 1) * width, "range_high": mean + max(above, 1) * width}


@dataclass(frozen=True)
class Average:
    """The average of one group under one rulebook, and so per one declared or functional unit."""

    name: str
    rulebook: AnyRulebook
    contributions: Contributions
    rows: Flags
    sector: Sector
    clearance: Clearance | None = None
    """None for a company's own average, which withholds nothing."""

    def shows(self, figure: str) -> bool:
        """Whether the figure of that name may be published."""
        return self.clearance is None or figure in self.clearance.shown

    def _rows(self, indicator: str | None) -> Flags:
        return self.rows & self.contributions.having(indicator)

    def sum(self, measure: str, indicator: str | None = None) -> float:
        """Return the weighted sum of a measure, over the products that have the indicator."""
        return float(self.contributions[measure][self._rows(indicator)].sum())

    def mean(self, measure: str, indicator: str | None = None) -> float | None:
        """Return a measure per unit produced, or None if it is withheld or incomplete."""
        units = self.sum(UNITS, indicator)
        value = self.sum(measure, indicator) / units if units and self.shows(measure) else np.nan
        return None if np.isnan(value) else value

    @cached_property
    def _partial(self) -> Mapping[tuple[str], pl.DataFrame]:
        rows = self.contributions.measures.filter(pl.col("measure").str.starts_with(total("")))
        return rows.partition_by("measure", as_dict=True)

    def _spread(self, indicator: str, mean: float) -> dict[str, float | None]:
        rows = self._partial[total(indicator),]
        chosen = self._rows(indicator)[rows["index"].to_numpy()]
        sums, units, squares, lows, highs = (
            rows[name].to_numpy()[chosen] for name in ("sum", "units", "squares", "low", "high")
        )
        variance = (squares + units * (sums / units - mean) ** 2).sum() / units.sum()
        if lows.min() == highs.max():  # equal results deviate by nothing, whatever the rounding
            variance = 0.0
        found = {"range_low": lows.min(), "range_high": highs.max()}
        if self.clearance:
            step = self.sector.confidentiality.range_step
            found = _rounded_outwards(lows.min(), highs.max(), mean, step)
        width = found["range_high"] - found["range_low"]
        return {
            **found,
            "standard_deviation": variance**0.5,
            "spread": width / abs(mean) if mean else None,
        }

    def members(self, indicator: str | None = None) -> pl.DataFrame:
        """Return the companies and plants of the products that have the indicator."""
        return self.contributions.rows_of(self.contributions.members, self._rows(indicator))

    def market_share(self) -> Band | None:
        """Return the mass produced as a share of the group's market, if that is given.

        The sector's share is a band. A company's own is exact, so both ends are the same.
        """
        market = self.sector.market_t.get(self.name)
        if not market or not self.shows(MASS):
            return None
        share = self.sum(MASS) / convert(market, "t", "kg")
        width = self.sector.confidentiality.share_band
        return band_of(share, width) if self.clearance else Band(share, share)

    def _is_understated(self, indicator: str) -> bool:
        """Whether the result of any of the averaged products is understated."""
        listed = distinct_values(self.members(indicator)["understates"])
        names = {name for each in listed for name in each.split(", ")}
        if indicator == SINGLE_SCORE:
            return any(self.rulebook.method().indicators[name].weight_percent for name in names)
        return indicator in names

    def _row(self, indicator: str, unit: str) -> dict[str, object]:
        mean, chosen = self.mean(total(indicator), indicator), self._rows(indicator)
        companies, sites = self.contributions.counts(chosen)
        row = {"indicator": indicator, "unit": unit, "companies": companies, "status": WITHHELD}
        if mean is None:
            reason = self.clearance.reasons[indicator] if self.clearance else None
            return row | {"reason": reason or NO_RESULTS, "spread_status": WITHHELD}
        has_spread = self.shows(spread(indicator))
        # Those of a part of the group would give away the rest.
        is_whole = np.array_equal(chosen, self.rows)
        share = self.market_share() if is_whole else None
        return row | {
            **(self._spread(indicator, mean) if has_spread else {}),
            "mean": mean,
            "status": PUBLISHED,
            "spread_status": PUBLISHED if has_spread else WITHHELD,
            "sites": sites,
            "understated": _UNDERSTATED if self._is_understated(indicator) else None,
            "market_share": share.low if share else None,
            "market_share_high": share.high if share else None,
            "dqr": self.mean("dqr") if is_whole else None,
        }

    @cached_property
    def tables(self) -> dict[str, pl.DataFrame]:
        """Its rows of the published tables `averages` and `average_stages`."""
        method = self.rulebook.method()
        units = {name: each.unit for name, each in method.indicators.items()}
        is_type = self.name in self.contributions.rows["product_type"]
        group = {
            "company": None if self.clearance else self.contributions.rows["company"][0],
            "rulebook": self.rulebook.id,
            "group": self.name,
            "product_type": self.name if is_type else None,
            "method": method.id,
            "statement": self.rulebook.statement,
            **self.rulebook.declared_unit.as_published(),
        }
        scores = {SINGLE_SCORE: _POINTS} if method.is_ef else {}
        stages = [
            {
                "stage": stage.id,
                "module": stage.module,
                "indicator": name,
                "mean": (mean := self.mean(in_stage(stage, name), name)),
                "status": WITHHELD if mean is None else PUBLISHED,
            }
            for stage in self.rulebook.stages
            if stage.declared
            for name in units
        ]
        rows = [self._row(name, unit) for name, unit in (units | scores).items()]
        return {
            table.name: pl.DataFrame([group | row for row in own], table.schema)
            for table, own in ((AVERAGES, rows), (AVERAGE_STAGES, stages))
        }

    def results(self) -> pl.DataFrame:
        """Return the published totals as RESULTS, and for an EPD its modules too."""
        whole = self.tables[AVERAGES.name].filter(pl.col("indicator") != SINGLE_SCORE)
        rows = [whole.select("indicator", value="mean")]
        if not self.rulebook.method().is_ef:
            stages = self.tables[AVERAGE_STAGES.name]
            rows.append(totals(stages, ["module", "indicator"], value=pl.col("mean")))
        return set_columns(stack(rows, RESULTS).drop_nulls("value"), scenario=DEFAULT_VARIANT)

    def ratings(self) -> dict[str, float | None]:
        """Return the mean data quality ratings of a PEF average. An EPD has none."""
        return {name: self.mean(name) for name in DQR if self.rulebook.method().is_ef}

    def properties(self) -> dict[str, float]:
        """Return the mean mass, density, thickness and carbon, as far as they are published."""
        found = {name: self.mean(name) for name in (INSTALLED, VOLUME, "thickness_m", *CARBON)}
        if (volume := found.pop(VOLUME)) and (mass := found[INSTALLED]):
            found["density_kg_per_m3"] = mass / volume
        return {name: value for name, value in found.items() if value is not None}

    def uses(self) -> pl.DataFrame:
        """Return what the average takes from each dataset, per declared or functional unit."""
        rows = self.contributions.rows_of(self.contributions.uses, self.rows).filter("in_total")
        return rows.with_columns(pl.col("dataset_amount") * (1 / self.sum(UNITS)))

    def notes(self) -> list[str]:
        """Describe the average in sentences: its members, its ranges and what it leaves out."""
        companies, sites = self.contributions.counts(self.rows)
        notes = [
            f"The average of {companies} {'company' if companies == 1 else 'companies'} and "
            f"{sites} {'site' if sites == 1 else 'sites'}, weighted by the functional or declared "
            "units produced."
        ]
        if (share := self.market_share()) is not None:
            notes.append(share.sentence())
        impacts = [
            name for name, own in self.rulebook.method().indicators.items() if not own.is_flow
        ]
        ranged = self.tables[AVERAGES.name].filter(pl.col("indicator").is_in(impacts))
        notes += [
            f"The products' {indicator_in_sentence(row['indicator'])} lies between "
            f"{row['range_low']:.3g} and {row['range_high']:.3g} {row['unit']}, with a standard "
            f"deviation of {row['standard_deviation']:.3g}."
            for row in ranged.drop_nulls("range_low").iter_rows(named=True)
        ]
        if any((rows["status"] == WITHHELD).any() for rows in self.tables.values()):
            notes.append("Results that are incomplete or withheld are left out. They are not zero.")
        understated = self.tables[AVERAGES.name].drop_nulls("understated")["indicator"]
        if len(understated):
            notes.append(f"These results are understated: {', '.join(understated)}. {_UNDERSTATED}")
        if self.members()["has_gaps"].any():
            notes.append("It leaves out data gaps that the study or the rulebook accepts.")
        return notes
