"""The results that a binding takes from one dataset's modules, or from two datasets."""

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.stated.modules import ChoiceError, Use, choose
from cradleline.datasets.characterisation.stated.production import WHOLE
from cradleline.model.codes import Floats
from cradleline.model.frames import distinct_values, is_blank, rows_where
from cradleline.model.tables.databases import TREATMENT
from cradleline.results.binding.available import AvailableDatasets, Request, Target
from cradleline.results.binding.completion import with_generic

_REFUSING_CHECKS = ("not_characterised", "method_not_named")
_UUID_LENGTH = 36


def chosen_results(
    rows: pl.DataFrame, request: Request, available: AvailableDatasets
) -> tuple[Floats, str | None]:
    """Return a dataset's results for the binding's module and scenario, and name these."""
    if rows["unit"].n_unique() > 1:
        raise ChoiceError("dataset", "gives its modules in different units. Use one for all.")
    tolerance = available.limits["stored_value_tolerance"]
    return choose(
        rows,
        available.indicators,
        request.module,
        request.scenario,
        use=request.use,
        tolerance=tolerance,
    )


def unconfirmed_module(rows: pl.DataFrame, request: Request) -> str | None:
    """Return a dataset's only module, if nothing shows that the activity is of that kind."""
    modules = distinct_values(rows["module"])
    is_open = request.use is Use.OTHER and request.module is None and len(modules) == 1
    return modules[0] if is_open and modules != [WHOLE] else None


def zero_production(rows: pl.DataFrame, impacts: Floats, request: Request) -> str | None:
    """Return the dataset's name if a material's production is 0 in every indicator.

    Some publishers write 0 for a module that they do not declare. But ÖKOBAUDAT's fly ash is
    rightly free of burdens, so this is no reason to refuse a dataset.
    """
    declared = impacts[~np.isnan(impacts)]
    takes_production = request.module is None and not is_blank(rows["module"])
    if request.use is Use.MATERIAL and takes_production and len(declared) and not declared.any():
        return str(rows["name"][0] or request.dataset)
    return None


def treatment_as_material(holder: Datasets, request: Request) -> str | None:
    """Return the dataset's name if a material is bound to the treatment of a waste."""
    if request.use is not Use.MATERIAL or holder.catalogue.is_empty():
        return None
    rows = holder.catalogue.filter(dataset=request.dataset)
    for row in rows.head(1).iter_rows(named=True):
        if row.get("subtype") == TREATMENT or row.get("has_negative_reference"):
            return str(row["name"] or request.dataset)
    return None


def why_unusable(request: Request, available: AvailableDatasets) -> str | None:
    """Return the message that says why a dataset in the sources has no results, if any does."""
    is_about_it = pl.col("check").is_in(_REFUSING_CHECKS) & (pl.col("subject") == request.dataset)
    if len(request.dataset) >= _UUID_LENGTH:
        # A dataset that cannot be read is known only by its file's name, or by the message.
        words = pl.concat_str("subject", "message", ignore_nulls=True).str.to_lowercase()
        names_it = words.str.contains(request.dataset.lower(), literal=True)
        is_about_it |= (pl.col("check") == "unreadable_dataset") & names_it
    for holder in available.holders(request.by_company):
        if len(messages := rows_where(holder.findings, is_about_it)["message"]):
            return str(messages[0])
    return None


def from_two_datasets(
    facts: dict[str, object],
    rows: pl.DataFrame,
    generic: str,
    request: Request,
    available: AvailableDatasets,
) -> Target:
    """Complete a dataset's results from a generic one.

    The binding's module applies to each of the two datasets that has modules.
    """
    problem = f"cannot get its other indicators from {generic}, which"
    found = available.find(generic, request.by_company)
    if found is None or found[1]["fault"].is_not_null().any():
        raise ChoiceError(
            "generic_dataset",
            f"{problem} has no valid {available.factors.method.id} results. Choose another.",
        )
    holder, others = found
    whole = request._replace(module=None, scenario=None)
    other_has_modules = others["module"].is_not_null().any()
    only_for_other = other_has_modules and rows["module"].is_null().all()
    impacts, words = chosen_results(rows, whole if only_for_other else request, available)
    try:
        of_other, other_words = chosen_results(
            others, request if other_has_modules else whole, available
        )
    except ChoiceError as error:
        raise ChoiceError(error.column, f"{problem} {error}") from None
    impacts, changed = with_generic(rows, impacts, others, of_other, available.indicators)
    taken = f"generic_dataset={generic} for the indicators that it does not state"
    changed |= {
        "adapted": "; ".join(filter(None, [words or other_words, taken])),
        "is_private": facts["is_private"] or holder is available.private,
    }
    return Target(facts | changed, impacts)
