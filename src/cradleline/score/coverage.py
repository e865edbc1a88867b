"""What a dataset holds already is not added again, and what it lacks is not subtracted."""

from collections.abc import Iterator

import polars as pl

from cradleline.catalog.cited import threshold
from cradleline.core.findings import flag, gather, say
from cradleline.core.frames import first_per, lookup, over
from cradleline.score.bindings import choose, includes
from cradleline.score.prices import price
from cradleline.score.targets import Offer

_KEY = ("covered_by", "covered_by_variety", "location")
_KIND, _ACTIVITY = pl.col("covered_as"), pl.col("activity")
_OWN, _EXPECTED = pl.col("in_dataset"), over(pl.col("amount"), pl.col("covered_kg"))
_SHOWN_BY = {"material_energy": ("PERM", "PENRM"), "exported_energy": ("EEE", "EET")}


def _per_kg(asked: pl.DataFrame, offer: Offer) -> pl.DataFrame:
    """The results of each covering dataset per kilogram of its activity."""
    demands = asked.with_columns(
        unit=pl.lit("kg"), has_utilisation=False, completed=False,
        line_file=pl.lit(None, pl.String), line_row=pl.lit(None, pl.Int64),
    )  # fmt: skip
    prices = price(demands, offer)
    values = prices.impacts * prices.table["scale"].to_numpy()[:, None]
    results = pl.DataFrame(values, list(offer.method.indicators), orient="row").fill_nan(None)
    return pl.concat([asked.select(_KEY), results], how="horizontal")


def _with_evidence(lines: pl.DataFrame, asked: pl.DataFrame, offer: Offer) -> pl.DataFrame:
    """For an EPD's built-in lines, the dataset's own results show what it holds."""
    results, names = _per_kg(asked, offer), list(offer.method.indicators)
    shows = {
        kind: pl.any_horizontal(pl.lit(False), *(pl.col(n) != 0 for n in shown if n in names))
        for kind, shown in _SHOWN_BY.items()
    }
    own = results.unpivot(
        names, index=list(_KEY), variable_name="activity", value_name="in_dataset"
    )
    lines = lookup(lookup(lines, own, [*_KEY, "activity"]), results.select(*_KEY, **shows), _KEY)
    # Feedstock cannot be moved out of a dataset that has less energy than that.
    is_moved = _KIND.is_in(["material_energy", "feedstock"]) & _ACTIVITY.str.contains("^PEN?RE")
    held = pl.any_horizontal(
        *(_KIND.eq(kind) & pl.col(kind) for kind in _SHOWN_BY),
        _KIND.eq("mass_flow") & (over(_OWN, _EXPECTED) >= threshold("held_share")),
        is_moved & pl.col("only_if_covered").is_null() & (_EXPECTED < 0) & (_OWN < -_EXPECTED),
    )
    return lines.with_columns(covered=pl.col("covered") | held).drop(*_SHOWN_BY)


def _findings(lines: pl.DataFrame) -> Iterator[pl.DataFrame]:
    lines = lines.filter(pl.col("only_if_covered").is_null())
    ratio, covered = over(_OWN, _EXPECTED), pl.col("covered").fill_null(False)
    differs = covered & ((ratio - 1).abs() > threshold("inherent_tolerance"))
    gives = say(
        "The dataset of {} gives {} for {} per kg, and the material's properties give {}. ",
        "covered_by", _OWN.round_sig_figs(3), "activity", _EXPECTED.round_sig_figs(3),
    )  # fmt: skip
    is_carbon = _KIND == "biogenic_carbon"
    cases = (
        (
            is_carbon & ~covered & (ratio >= threshold("held_share")),
            "carbon_counted_twice",
            gives + "Both count. If the dataset holds that carbon, list biogenic_carbon under the "
            "binding's includes.",
        ),
        (
            (is_carbon | _ACTIVITY.is_in([n for shown in _SHOWN_BY.values() for n in shown]))
            & differs,
            "dataset_disagrees",
            gives + "The dataset counts here, and the properties in the other modules. Check the "
            "material and the binding.",
        ),
        (
            covered & (_KIND == "energy_credit"),
            "credit_inside_module",
            say(
                "The dataset of {} holds its energy credit, which thus lowers modules A to C "
                "instead of D. Bind one without it.",
                "covered_by",
            ),
        ),
    )
    for holds, check, message in cases:
        yield flag(
            first_per(lines.filter(holds), ["covered_by", "activity"]), "warning", check, message,
            subject=pl.col("covered_by"), file="bindings.csv", row=None, product_id=None,
        )  # fmt: skip


def without_double_counting(lines: pl.DataFrame, offer: Offer) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The lines that remain, and the findings."""
    key, columns = ["covered_as", *_KEY], lines.columns
    places = {"activity": "covered_by", "variety": "covered_by_variety"}
    asked = (
        lines.select(key)
        .drop_nulls("covered_as")
        .unique(maintain_order=True)
        .with_columns(**places)
    )
    lines = lookup(lines, choose(asked, offer.bindings).select(*key, covered=includes(_KIND)), key)
    findings = []
    if not offer.method.is_ef and not asked.is_empty():
        lines = _with_evidence(lines, first_per(asked, _KEY).drop("covered_as"), offer)
        findings = list(_findings(lines))
    wanted = pl.col("covered").fill_null(False) == pl.col("only_if_covered").fill_null(False)
    return lines.filter(wanted).select(columns), gather(findings)
