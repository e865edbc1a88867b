"""Avoiding double counting between a rulebook's lines and the datasets that they accompany.

A rulebook adds lines such as the transport of a material or the release of its carbon. If the
material's dataset holds that already, the line is `covered` and is dropped. A line that takes
something out of a dataset is limited to what the dataset holds.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, first_per, lookup, rows_where
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import Level, choose, includes
from cradleline.results.binding.unit_impacts import unit_impacts_of
from cradleline.results.scoring.readings import KEY as _KEY
from cradleline.results.scoring.readings import datasets_read, with_readings
from cradleline.rulebooks.lines import OWN_DATASET

_KIND, _ACTIVITY, _COVERED = pl.col("covered_as"), pl.col("activity"), pl.col("covered")
_OWN, _EXPECTED = pl.col("in_dataset"), pl.col("per_kg")
_RATIO = divide(_OWN, _EXPECTED)
_SHOWN_BY = {"material_energy": ("PERM", "PENRM"), "exported_energy": ("EEE", "EET")}
_NEGATIVE_WITH_A_CREDIT = ("PENRE", "ADPF", "GWP-fossil", "PENRE-coal", "PENRE-gas")
# Feedstock is moved out of the dataset's energy, which must then have that much.
_IS_MOVED = (
    _KIND.is_in(["material_energy", "feedstock"])
    & _ACTIVITY.str.contains("^PEN?RE")
    & pl.col("only_if_covered").is_null()
    & (_EXPECTED < 0)
)
_IS_RESOURCE = _KIND.eq("feedstock") & _ACTIVITY.is_in(["NRM", "RM"])


def _per_kg(asked: pl.DataFrame, available: AvailableDatasets) -> pl.DataFrame:
    """Return the results of each covering dataset per kilogram of its activity."""
    demands = asked.with_columns(
        activity="covered_by", variety="covered_by_variety",
        unit=pl.lit("kg"), has_utilisation=False, completed=False,
        line_file=pl.lit(None, pl.String), line_row=pl.lit(None, pl.Int64),
    )  # fmt: skip
    unit_impacts = unit_impacts_of(demands, available)
    values = unit_impacts.impacts * unit_impacts.table["scale"].to_numpy()[:, None]
    results = pl.DataFrame(values, list(available.method.indicators), orient="row").fill_nan(None)
    # Only an inventory is asked whether it has providers.
    is_stated = unit_impacts.table.select(is_stated=pl.col("has_providers").is_null())
    return pl.concat([asked.select(_KEY), is_stated, results], how="horizontal")


def _with_feedstock(lines: pl.DataFrame, limits: Limits) -> pl.DataFrame:
    """Mark the feedstock that a dataset gives as a material resource, and not as energy.

    Resources also count rock and ore, so an inventory must lack the feedstock's energy as well.
    """
    pair = [*_KEY, _ACTIVITY.is_in(["RM", "PERE-solar-biomass"])]
    is_feedstock = _KIND.eq_missing("feedstock")
    lacks_energy = (is_feedstock & pl.col("short")).any().over(pair)
    whole, half = (
        (_IS_RESOURCE & (_RATIO >= share)).any().over(pair)
        for share in (1 - limits["inherent_tolerance"], limits["held_share"])
    )
    is_held = is_feedstock & (
        pl.when("is_stated").then(whole | (half & lacks_energy)).otherwise(whole & lacks_energy)
    )
    return lines.with_columns(
        covered=_COVERED | is_held,
        short=pl.col("short") & ~is_held,
        presumed=_IS_RESOURCE & is_held & ~lacks_energy & ~_COVERED,
    )


def _with_evidence(
    lines: pl.DataFrame, results: pl.DataFrame, available: AvailableDatasets
) -> pl.DataFrame:
    """Mark the lines that a dataset's own results show to be covered. EPD methods allow this."""
    names = list(available.method.indicators)
    signs = {
        kind: [pl.col(n) != 0 for n in shown if n in names] for kind, shown in _SHOWN_BY.items()
    }
    signs["energy_credit"] = [pl.col(n) < 0 for n in _NEGATIVE_WITH_A_CREDIT if n in names]
    signs["credit_by_route"] = signs["energy_credit"] + signs["exported_energy"]
    shows = results.select(
        *_KEY,
        "is_stated",
        **{kind: pl.any_horizontal(False, *each) for kind, each in signs.items()},
    )
    own = results.unpivot(
        names, index=list(_KEY), variable_name="activity", value_name="in_dataset"
    )
    lines = lookup(lookup(lines, own, [*_KEY, "activity"]), shows, _KEY)
    # A landfill's methane may look like the release of all the carbon.
    is_clear = _KIND.eq("mass_flow") | (
        _KIND.eq("biogenic_carbon") & ~pl.col("covered_by").str.starts_with("landfill")
    )
    held = pl.any_horizontal(
        _COVERED,
        *(_KIND.eq(kind) & pl.col(kind) for kind in signs),
        is_clear & (_RATIO >= available.limits["held_share"]),
    )
    short = _IS_MOVED & (-_RATIO < 1 - available.limits["inherent_tolerance"])
    lines = lines.with_columns(covered=held.fill_null(False)).with_columns(
        short=(short & ~_COVERED).fill_null(False)
    )
    return _with_feedstock(lines, available.limits)


def _within_dataset(lines: pl.DataFrame) -> pl.DataFrame:
    """Limit the `share` of a line that moves feedstock to what its dataset holds.

    If a dataset has far too little energy to hold the feedstock, none of its material energy is
    moved. The energy of a single carrier is moved as far as there is any.
    """
    share = (
        pl.when("short", covered_as="material_energy")
        .then(0.0)
        .when(_IS_MOVED)
        .then((-_RATIO).clip(0.0, 1.0))
    )
    return lines.with_columns(share=share.fill_null(1.0))


def _findings(lines: pl.DataFrame, limits: Limits) -> Iterator[pl.DataFrame]:
    """Warn where a dataset and the properties of its material disagree, or may count twice."""
    lines = lines.filter(pl.col("only_if_covered").is_null())
    is_carbon = _KIND == "biogenic_carbon"
    differs = _COVERED & ((_RATIO - 1).abs() > limits["inherent_tolerance"])
    cases = (
        (
            is_carbon & ~_COVERED & (_RATIO >= limits["held_share"]),
            "carbon_counted_twice",
            "Both count. If the dataset releases all that carbon, list biogenic_carbon under the "
            "binding's includes.",
        ),
        (
            is_carbon & differs,
            "dataset_disagrees",
            "The dataset counts here, and the properties in the other modules. Check the "
            "material and the binding.",
        ),
        (
            _ACTIVITY.is_in(_SHOWN_BY["material_energy"]) & differs,
            "dataset_disagrees",
            "The dataset's figure counts, both where the material enters and where it leaves. "
            "Check the material and the binding.",
        ),
        (
            _ACTIVITY.is_in(_SHOWN_BY["exported_energy"]) & differs,
            "dataset_disagrees",
            "The dataset's figure counts, and not the efficiencies of waste_routes. Check the "
            "route and the binding.",
        ),
        (
            pl.col("presumed"),
            "feedstock_in_dataset",
            "The feedstock is therefore taken to be among the dataset's material resources, and "
            "is not moved there again. If that is so, list feedstock under the binding's "
            "includes. If not, move it there in the dataset.",
        ),
        (
            pl.col("short"),
            "feedstock_not_in_dataset",
            "That is too little to hold the feedstock, which may thus count twice. Check the "
            "heating value and feedstock in materials.",
        ),
    )
    where: dict[str, str | pl.Expr | None] = {
        "subject": pl.col("covered_by"),
        "file": "bindings.csv",
        "row": None,
        "product_id": None,
    }
    for holds, check, remedy in cases:
        message = format_message(
            "The dataset of {} gives {} for {} per kg, and the material's properties give {}. "
            + remedy,
            "covered_by",
            _OWN.round_sig_figs(3),
            "activity",
            _EXPECTED.round_sig_figs(3),
        )
        yield flag(
            first_per(rows_where(lines, holds), ["covered_by", "activity"]),
            "warning",
            check,
            message,
            **where,
        )
    message = format_message(
        "The dataset of {} holds its energy credit, which thus lowers modules A to C instead of "
        "D. Bind one without it.",
        "covered_by",
    )
    credited = first_per(lines.filter(_COVERED, covered_as="energy_credit"), "covered_by")
    yield flag(credited, "warning", "credit_inside_module", message, **where)


LEAVES_OPEN = pl.col("reads").is_null() & (
    (_ACTIVITY.eq("unknown energy content") & _KIND.eq("material_energy"))
    | (
        _ACTIVITY.eq("unknown exported energy")
        & _KIND.eq("exported_energy")
        & pl.col("supplier").is_null()
    )
)
"""The lines that `about_open_figures` reports, if no dataset covers them."""


def about_open_figures(lines: pl.DataFrame) -> pl.DataFrame:
    """Warn about the energy figures that neither a dataset nor the company's tables give.

    Each product concerned gets its own finding, since others may use the same dataset soundly.
    """
    heating_value = format_message(
        "Module D must not credit the heating value of {}, which neither its dataset nor "
        "materials gives, so its primary energy is not complete. Give its family and "
        "lhv_mj_per_kg in materials.",
        "covered_by",
    )
    exported = format_message(
        "Module D credits the energy of {}, but neither its dataset nor its route says how much "
        "is exported, so EEE and EET are not complete. Give both efficiencies in waste_routes.",
        "covered_by",
    )
    is_exported = _KIND == "exported_energy"
    return flag(
        first_per(lines, ["product_id", "covered_as", "covered_by"]),
        "warning",
        pl.when(is_exported).then(_KIND).otherwise(pl.lit("unknown_material")),
        pl.when(is_exported).then(exported).otherwise(heating_value),
        subject=pl.col("covered_by"),
        file="bindings.csv",
        row=None,
    )


def _with_released_uptake(lines: pl.DataFrame, limits: Limits) -> pl.DataFrame:
    """Mark the release of a material's carbon as covered if its treatment's dataset holds it."""
    is_released = (
        pl.col("reads").eq("clear uptake")
        & ~pl.col("covered_by").str.starts_with("landfill")
        & (_OWN >= limits["held_share"] * pl.col("share"))
    )
    return lines.with_columns(covered=_COVERED | is_released.fill_null(False))


def without_double_counting(
    lines: pl.DataFrame, available: AvailableDatasets
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Drop the kinds of line that a dataset covers.

    Returns the kinds that remain, each with the `share` of its amount that counts, and the
    findings.
    """
    lines = lines.with_columns(share=1.0)
    key, columns = ["covered_as", *_KEY], lines.columns
    places = {"activity": "covered_by", "variety": "covered_by_variety"}
    asked = (
        lines.select(key)
        .drop_nulls("covered_as")
        .unique(maintain_order=True)
        .with_columns(**places)
    )
    listed = includes(_KIND.replace("credit_by_route", "energy_credit"))
    is_bound = (_KIND == OWN_DATASET) & (pl.col("level") <= Level.STUDY).fill_null(False)
    chosen = choose(asked, available.bindings).select(*key, covered=listed | is_bound)
    lines = lookup(lines, chosen, key)
    findings = []
    if not available.method.is_ef:
        read = datasets_read(lines.drop_nulls("reads"))
        datasets = pl.concat([asked.select(_KEY), read]).unique(maintain_order=True)
        if not datasets.is_empty():
            results = _per_kg(datasets, available)
            lines = _with_evidence(lines, results, available)
            findings = list(_findings(lines, available.limits))
            lines = with_readings(_within_dataset(lines), results, available.limits)
            lines = _with_released_uptake(lines.filter(pl.col("share") != 0), available.limits)
    wanted = _COVERED.fill_null(False) == pl.col("only_if_covered").fill_null(False)
    return lines.filter(wanted).select(columns), gather(findings)
