"""Loads a method's characterisation factors, and finds the one that applies to an exchange."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.datasets.characterisation.library import DATASET, Library, newest_first
from cradleline.model.catalog.methods import GWP_GHG, Method, methods
from cradleline.model.catalog.regions import enclosing_regions, standard_location
from cradleline.model.errors import StudyError
from cradleline.model.findings import finding, flag, format_message, gather
from cradleline.model.frames import first_per, having, lacking, lookup, per_value, rows_with

_FACTOR_KEY = ["indicator", "flow", "location", "direction"]


def _regions_to_try(locations: pl.Series) -> pl.DataFrame:
    """List the regions whose factor may serve each location. The lowest `step` is the nearest.

    The last step is the default, whose region is null.
    """
    rows: list[tuple[str | None, str | None, int]] = []
    for location in locations.unique(maintain_order=True):
        regions = enclosing_regions(location) if location else ()
        rows += [(location, region, step) for step, region in enumerate([*regions, None])]
    schema = {"location": pl.String, "region": pl.String, "step": pl.Int32}
    return pl.DataFrame(rows, schema, orient="row")


@dataclass(frozen=True)
class Factors:
    """The characterisation factors of one method, as far as the study's sources hold them."""

    method: Method
    loaded: tuple[str, ...]
    """The indicators that the sources hold factors for."""
    values: pl.DataFrame
    """One row per factor, with the columns indicator, flow, location, direction and value."""
    flows: pl.DataFrame
    """Every flow that the method's package knows: flow, version, unit, category."""
    findings: pl.DataFrame
    in_use: bool = False
    """Whether inventories are characterised with it, if only for what can be derived."""
    of_rulebook: bool = False
    """Whether one of the study's rulebooks calculates with the method."""

    def match(self, uses: pl.DataFrame) -> pl.DataFrame:
        """Find each indicator's factor for each row of `flow, location, direction`.

        Such a row is called a use, and `use` in the result is its position.

        It is the factor of that location, or else of the nearest region that the location lies in,
        or else the default. `valid_in` is the factor's location, and null for the default.
        `opposed` marks a use that runs against its factor's direction.
        """
        uses = uses.with_row_index("use")
        available = having(self.values, uses, "flow").rename(
            {"location": "valid_in", "direction": "factor_direction"}
        )
        available = available.with_columns(
            region=per_value(available["valid_in"], standard_location)
        )
        steps = _regions_to_try(uses["location"])
        tried = uses.join(steps, "location", nulls_equal=True, maintain_order="left_right")
        candidates = rows_with(tried, "flow").join(
            available, ["flow", "region"], nulls_equal=True, maintain_order="left_right"
        )
        opposed = pl.col("direction") != pl.col("factor_direction")
        return first_per(
            candidates.with_columns(opposed=opposed.fill_null(False)),
            ["use", "indicator"],
            pl.col("step"),
            pl.col("valid_in").ne_missing(pl.col("location")),
            pl.col("opposed"),
        ).drop("step", "region")

    def matrix(self, matched: pl.DataFrame, uses: int) -> NDArray[np.float64]:
        """Arrange the result of `match` as a matrix of uses × indicators.

        A flow without a factor has no impact, and a factor that is not known is NaN.
        """
        columns = {indicator: index for index, indicator in enumerate(self.method.indicators)}
        matrix = np.zeros((uses, len(columns)))
        column = matched["indicator"].replace_strict(columns, return_dtype=pl.Int32).to_numpy()
        matrix[matched["use"].to_numpy(), column] = matched["value"].to_numpy()
        matrix[:, [index for name, index in columns.items() if name not in self.loaded]] = np.nan
        return matrix


def _refuse_other_version(datasets: pl.DataFrame, method: Method) -> None:
    """Stop if a source holds method datasets of another method than study.yaml says."""
    for uuid, name, file in datasets["uuid", "name", "file"].rows():
        owners = [other.id for other in methods().values() if other.by_uuid(uuid)]
        if owners and method.id not in owners:
            raise StudyError(
                f"study.yaml gives the method of {file} as {method.id}, but its method dataset "
                f"'{name}' ({uuid}) belongs to {' or '.join(owners)}. Correct the `method`."
            )


def _findings(
    method: Method, datasets: pl.DataFrame, chosen: pl.DataFrame, values: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Report superseded method datasets, indicators without factors, and unreadable factors."""
    if datasets.is_empty():
        return
    yield flag(
        lacking(datasets.drop_nulls("indicator"), chosen, DATASET).filter(~pl.col("borrowed")),
        "info",
        "method_superseded",
        format_message(
            "Another dataset, newer or listed earlier, supplies the factors of {}.", "indicator"
        ),
        subject=pl.col("uuid"),
    )
    supplied = set(chosen["indicator"])
    missing = [
        name
        for name, indicator in method.indicators.items()
        if not indicator.is_flow and name != GWP_GHG and name not in supplied
    ]
    if missing:
        message = (
            f"The sources of {method.id} hold no factors for {', '.join(missing)}, so those "
            "results are missing. Add the method's whole reference package to `sources`."
        )
        yield finding("warning", "indicator_not_loaded", message, subject=method.id)
    yield flag(
        lookup(values.filter(pl.col("value").is_null()), chosen.select(*DATASET, "file"), DATASET),
        "warning",
        "factor_without_value",
        format_message(
            "The {} factor of this flow is unreadable or given twice with different values, so "
            "datasets with the flow have no result for it. Correct the method dataset.",
            "indicator",
        ),
        subject=pl.col("flow"),
    )


def _gwp_ghg_factors(values: pl.DataFrame) -> pl.DataFrame:
    """Derive the factors of GWP-GHG, which are those of GWP-total without biogenic CO2.

    Biogenic CO2 is the flows that count +1 or -1 in GWP-biogenic. Biogenic methane stays.
    """
    biogenic_co2 = values.filter(pl.col("value").abs() == 1, indicator="GWP-biogenic")
    others = lacking(values.filter(indicator="GWP-total"), biogenic_co2, "flow")
    return others.with_columns(indicator=pl.lit(GWP_GHG))


def _method_datasets(library: Library, method: Method) -> pl.DataFrame:
    """List a method's LCIA datasets, each with the `indicator` that its UUID or name gives.

    A method that is based on another also gets the datasets that the two share, as `borrowed`.
    """
    in_package = pl.col("source").is_in(library.sources_of(method.id))
    datasets = library["method"].filter(in_package).with_columns(file=library.file())
    _refuse_other_version(datasets, method)
    if method.based_on and not datasets.is_empty():
        shared = library["method"].filter(
            pl.col("source").is_in(library.sources_of(method.based_on)),
            pl.col("uuid").is_in([indicator.uuid for indicator in method.indicators.values()]),
        )
        datasets = pl.concat([datasets, shared.with_columns(file=library.file())])
    return datasets.with_columns(
        by_uuid=per_value(datasets["uuid"], method.by_uuid),
        by_name=per_value(datasets["name"], method.by_name),
    ).with_columns(indicator=pl.coalesce("by_uuid", "by_name"), borrowed=~in_package)


def _factor_values(library: Library, chosen: pl.DataFrame) -> pl.DataFrame:
    """Collect the factors of the chosen method datasets. One with two values becomes null."""
    values = lookup(library["factor"], chosen.select(*DATASET, "indicator"), DATASET, "inner")
    values = rows_with(values, "flow").unique(
        [*_FACTOR_KEY, "value"], keep="first", maintain_order=True
    )
    return values.with_columns(value=pl.when(pl.struct(_FACTOR_KEY).is_unique()).then("value"))


def _known_flows(library: Library, sources: list[int], values: pl.DataFrame) -> pl.DataFrame:
    """List the flows that the sources describe, and those that only have a factor."""
    listed = library.flows.filter(pl.col("source").is_in(sources)).rename({"uuid": "flow"})
    newest = first_per(listed, "flow", newest_first())
    described = newest["flow", "version", "unit", "category"]
    return first_per(pl.concat([described, values.select("flow")], how="diagonal"), "flow")


def load_factors(library: Library, method: Method, of_rulebook: bool = False) -> Factors:
    """Load a method's factors from the sources that study.yaml gives that method.

    Of several datasets for one indicator, the method's own goes before a borrowed one, one that
    is recognised by its UUID before one that is recognised by its name, and then the newest.
    """
    datasets = _method_datasets(library, method)
    usable = having(rows_with(datasets, "indicator"), library["factor"], DATASET)
    chosen = first_per(
        usable, "indicator", pl.col("borrowed"), pl.col("by_uuid").is_null(), newest_first()
    )
    values = _factor_values(library, chosen)
    sources = library.sources_of(method.id)
    if method.based_on and not datasets.is_empty():
        sources += library.sources_of(method.based_on)
    loaded, factors = tuple(chosen["indicator"]), values.select(*_FACTOR_KEY, "value")
    # The reference packages of EN 15804+A2 have no method dataset for GWP-GHG.
    if GWP_GHG not in loaded and {"GWP-total", "GWP-biogenic"} <= set(loaded):
        loaded, factors = (*loaded, GWP_GHG), pl.concat([factors, _gwp_ghg_factors(factors)])
    return Factors(
        method,
        loaded,
        factors,
        _known_flows(library, sources, values),
        gather(_findings(method, datasets, chosen, values)),
        of_rulebook=of_rulebook,
        in_use=not chosen.is_empty() or (of_rulebook and not method.is_ef),
    )
