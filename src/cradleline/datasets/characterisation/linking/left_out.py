"""Judges which of the products and wastes that an LCI result still lists can matter.

Most are what its publisher has cut off, such as traces of slag. But the type of a dataset is only a
label, so each is judged by its kind and its size. The limits are in config/exchanges.yaml.
"""

from collections.abc import Collection, Mapping

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import WASTE
from cradleline.datasets.characterisation.inventory.models import MODEL
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.linking.demands import ENTERS, IS_NEGATIVE, is_named
from cradleline.datasets.characterisation.linking.provider_search import TREATS
from cradleline.model.catalog.units import dimension, size
from cradleline.model.frames import lookup, rows_where
from cradleline.model.resources import config

LEFT_OUT = "left_out"

_UNIT, _REFERENCE_UNIT = dimension(pl.col("unit")), dimension(pl.col("reference_unit"))
_IS_ENERGY_PER_MASS = (_UNIT == "MJ") & (_REFERENCE_UNIT == "kg")


def _substance(name: pl.Expr) -> pl.Expr:
    """Reduce a flow's name to its bare substance, so that "Methane, fossil" is "methane"."""
    plain = name.str.to_lowercase().str.replace_all("sulph", "sulf")
    return plain.str.replace_all(r"\s*\([^)]*\)$|;.*|,\s.*", "").str.replace_all(r"[^\p{L}\d]", "")


def emitted_substances(factors: Mapping[str, Factors], flows: pl.DataFrame) -> set[str]:
    """Name the substances for whose release a loaded method has a factor above zero."""
    released: set[str] = set()
    for loaded in factors.values():
        harmful = rows_where(loaded.values, pl.col("value") > 0, pl.col("direction") == "Output")
        released.update(harmful["flow"].unique())
    named = flows.filter(pl.col("uuid").is_in(list(released)))
    return set(named.select(_substance(pl.col("name"))).to_series().drop_nulls()) - {""}


def _reaches(limit: str) -> pl.Expr:
    """Test whether the amount reaches a limit, in base units per base unit of reference flow.

    An amount that is unknown, or that a parameter has switched off, may have any size.
    """
    amount = pl.col("amount").abs() * size(pl.col("unit")) / size(pl.col("reference_unit"))
    least: float = config("exchanges.yaml")[limit]["value"]
    return ((amount >= least) | (amount == 0)).fill_null(True)


def _has_provider(rows: pl.DataFrame, candidates: pl.DataFrame, key: list[str]) -> pl.Series:
    """Test whether another dataset supplies the entering product or treats the leaving waste."""
    per_flow = candidates.group_by(*key, treats=TREATS, flow="reference_flow").agg(
        first_provider=pl.first("uuid"), provider_count=pl.col("uuid").n_unique()
    )
    matched = lookup(rows.with_columns(treats=~ENTERS), per_flow, [*key, "treats", "flow"])
    is_another = (pl.col("provider_count") > 1) | (pl.col("first_provider") != pl.col("uuid"))
    return matched.select(is_another.fill_null(False)).to_series()


def _doubts() -> dict[str, pl.Expr]:
    """Map each reason to look at a left-out exchange to its test. The first that holds counts."""
    is_comparable = (_UNIT == _REFERENCE_UNIT).fill_null(False)
    is_trace = (is_comparable | _IS_ENERGY_PER_MASS).fill_null(False) & ~_reaches("trace")
    is_product = ~WASTE & pl.col("flow_type").is_not_null()
    is_recovered_energy = (_UNIT == "MJ") & (pl.col("is_treatment") | IS_NEGATIVE)
    return {
        "it is named like an emission that has factors": pl.col("is_emission"),
        "a loaded dataset could provide for it": pl.col("has_provider")
        & ((is_product & ENTERS) | _reaches("trace")),
        "it is an input of more than a trace": is_product & ENTERS & ~is_trace,
        "it is a sizeable co-product": is_product
        & ~ENTERS
        & ~is_recovered_energy.fill_null(False)
        & (_reaches("sizeable") | ~(is_comparable | (_UNIT == "MJ"))),
        "it is a waste that exceeds the reference flow": WASTE
        & _reaches("bulk")
        & ~is_named("deposited"),
    }


def with_left_out_judged(
    exchanges: pl.DataFrame,
    datasets: pl.DataFrame,
    copies: pl.DataFrame,
    providers: pl.DataFrame,
    substances: Collection[str],
) -> pl.DataFrame:
    """Extend `needs_account` of the `demands` to what an LCI result must not leave out.

    Those that stay left out have a `doubt` if they can matter. Only a provider in the dataset's
    own source opens an exchange, so that no source changes whether another's are terminated.
    """
    described = datasets.select(
        "index", reference_unit="unit", is_treatment=TREATS, is_model=pl.col("type") == MODEL
    )
    rows = lookup(exchanges, described, "index")
    is_judged = ~pl.col("needs_account") & ~pl.col("is_cargo") & ~pl.col("is_co_product")
    is_judged &= ~pl.col("counts_as_elementary")
    # Machines such as excavators take in the material that is their reference flow.
    needs = is_judged & ~pl.col("passes_on")
    is_substance = _substance(pl.col("flow_name")).is_in(list(substances)).fill_null(False)
    rows = rows.with_columns(
        is_emission=is_judged & ~ENTERS & is_substance,
        has_provider=needs & _has_provider(rows, providers.rename({"provider": "uuid"}), []),
        is_needed=needs
        & pl.col("is_burden")
        & _reaches("sizeable")
        & _has_provider(rows, copies, ["source"]),
    )
    doubt = pl.coalesce(pl.when(holds).then(pl.lit(reason)) for reason, holds in _doubts().items())
    return rows.with_columns(
        needs_account=pl.col("needs_account")
        | pl.col("is_needed")
        | (pl.col("is_emission") & _reaches("emission")),
        # A model is built to have the needs of its instances met.
        aggregated=pl.col("aggregated")
        & ~(pl.col("is_needed") & pl.col("is_model").eq_missing(True)),
        doubt=pl.when(needs).then(doubt),
    ).select(*exchanges.columns, "doubt")
