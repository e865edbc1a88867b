"""Checks links to EPDs. A link cannot name a module, so it may get one that is not meant."""

import polars as pl

from cradleline.datasets.characterisation.library import DATASET
from cradleline.datasets.characterisation.stated.modules import ChoiceError, Use, default_module
from cradleline.model.catalog.units import dimension_of
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lookup

_BY_DIMENSION = {"MJ": Use.ENERGY, "tkm": Use.TRANSPORT}


def _fits(modules: list[str], unit: str | None, is_waste: bool) -> bool:
    """Test whether the module that a link gets is the one that such an exchange needs."""
    use = Use.WASTE if is_waste else _BY_DIMENSION.get(dimension_of(unit or ""), Use.MATERIAL)
    try:
        return default_module(modules, use) == default_module(modules, Use.OTHER)
    except ChoiceError:
        return False


def doubtful_modules(
    datasets: pl.DataFrame, linked: pl.DataFrame, *impacts: pl.DataFrame
) -> pl.DataFrame:
    """Warn about each link whose provider's modules do not fit its exchange.

    `impacts` hold the providers' results, with those that take precedence first.
    """
    links = linked.filter(status="linked")
    declared = pl.concat(
        having(results.select("module", provider="dataset"), links, "provider")
        .drop_nulls("module")
        .group_by("provider", maintain_order=True)
        .agg(modules=pl.col("module").unique().sort())
        for results in impacts
    )
    is_waste = pl.col("flow_type").str.to_lowercase().eq_missing("waste flow")
    rows = lookup(links, first_per(declared, "provider"), "provider", "inner").select(
        *DATASET, "provider", "modules", "unit", is_waste=is_waste, exchange="flow_name"
    )
    fits = [_fits(*link) for link in rows.select("modules", "unit", "is_waste").rows()]
    doubtful = rows.filter(~pl.Series(fits, dtype=pl.Boolean))
    message = format_message(
        "'{}' links {} to {}, whose modules ({}) do not clearly stand for that. A link cannot "
        "name a module, so list the one that you mean in an impact table, and link to that.",
        "name",
        "exchange",
        "provider",
        pl.col("modules").list.join(", "),
    )
    named = lookup(doubtful, datasets.select(*DATASET, "name", "uuid", "file"), DATASET)
    return flag(named, "warning", "link_module_doubtful", message, subject=pl.col("uuid"))
