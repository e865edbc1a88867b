"""Finding the dataset or elementary flow that a binding names, and calculating its impacts."""

from dataclasses import replace

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.lcia.regions import with_region_notes
from cradleline.datasets.characterisation.linking.structure import KINDS, DatasetStructure
from cradleline.datasets.characterisation.stated.modules import ChoiceError, Use, choose
from cradleline.model.catalog.activities import built_in, direct_flows
from cradleline.model.catalog.units import dimension
from cradleline.model.frames import (
    Schema,
    distinct_values,
    first_per,
    lookup,
    rows_where,
    rows_with,
    stack,
)
from cradleline.model.tables.columns import RATINGS
from cradleline.results.binding.adapt import Adapted
from cradleline.results.binding.available import AvailableDatasets, Request, Target
from cradleline.results.binding.bindings import Level
from cradleline.results.binding.dataset_use import use_of
from cradleline.results.binding.stated_targets import (
    chosen_results,
    from_two_datasets,
    treatment_as_material,
    unconfirmed_module,
    why_unusable,
    zero_production,
)
from cradleline.rulebooks.factory.numbers import FREIGHT

_FACTS: Schema = {
    **dict.fromkeys(["version", "dataset_unit", "dataset_fault", "adapted"], pl.String),
    **dict.fromkeys(["refusal", "refused_column", "other_methods"], pl.String),
    **dict.fromkeys(["region_fallback", "region_without_factor"], pl.String),
    **dict.fromkeys(["from_generic", "caveat", "unconfirmed_module"], pl.String),
    **dict.fromkeys(["zero_production", "treatment_as_material", "why_unusable"], pl.String),
    "generic_indicators": pl.String,  # separated by semicolons
    "generic_scale": pl.Float64,  # its units per unit of the dataset
    "expires": pl.Date,
    "kg_per_unit": pl.Float64,
    **dict.fromkeys(["reference_year", "valid_until"], pl.Int64),
    **dict.fromkeys(["compliance", "dataset_location"], pl.String),
    **dict.fromkeys(RATINGS, pl.Float64),
    **dict.fromkeys(["is_process", "is_private", "is_flow"], pl.Boolean),
    "terminated": pl.Boolean,
    "has_providers": pl.Boolean,
    "sets_utilisation": pl.Boolean,
}
_PROBED_LOADS = (0.05, 1.0)  # an open input that is 0 at one load may occur at another
_CHANGES = ("parameters", "electricity_dataset", "transport_dataset", "transport_tkm")


def _with_provider(
    structure: DatasetStructure,
    kind: str,
    provider: str,
    request: Request,
    available: AvailableDatasets,
) -> DatasetStructure:
    """Let another dataset provide an inventory's electricity or transport."""
    column, found = f"{kind}_dataset", available.find(provider, request.by_company)
    if found is None or found[1]["fault"].is_not_null().any():
        raise ChoiceError(
            column,
            f"cannot get its {kind} from {provider}, which has no valid "
            f"{available.factors.method.id} results.",
        )
    rows = found[1]
    if rows.select(dimension(pl.col("unit"))).item(0, 0) != KINDS[kind].dimension:
        raise ChoiceError(
            column, f"cannot get its {kind} from {provider}, which is counted in {rows['unit'][0]}."
        )
    try:
        use = Use.TRANSPORT if kind == "transport" else Use.ENERGY
        impacts, _ = choose(rows, available.indicators, use=use)
    except ChoiceError as error:
        raise ChoiceError(column, f"cannot get its {kind} from {provider}, which {error}") from None
    return structure.with_provider(kind, impacts, rows["unit"][0], rows["terminated"][0])


def _replaced(
    structure: DatasetStructure, request: Request, available: AvailableDatasets
) -> tuple[DatasetStructure, list[str]]:
    """Apply the providers and the transport that a binding sets, and describe them in words."""
    words = []
    for column in _CHANGES[1:]:
        value, kind = getattr(request, column), column.split("_")[0]
        if value is None:
            continue
        if not structure.inputs(kind).any():
            raise ChoiceError(
                column,
                f"has no input of {kind} to replace. Bind its partly terminated version, or clear "
                f"the cell.",
            )
        is_amount = column == "transport_tkm"
        structure = (
            structure.with_transport(value)
            if is_amount
            else _with_provider(structure, kind, value, request, available)
        )
        flows = (
            structure.terms.filter(structure.inputs(kind))["flow_name"].drop_nulls().unique().sort()
        )
        words.append(f"{column}={value} for {', '.join(flows)}")
    return structure, words


def _from_inventory(
    target: Target, structure: DatasetStructure, request: Request, available: AvailableDatasets
) -> Target:
    """Recalculate a dataset from its inventory, if the binding changes anything in it."""
    structure, words = _replaced(structure, request, available)
    adapted = Adapted.of(structure, request.parameters, request.has_utilisation)
    facts = target.facts | {"has_providers": structure.terms["status"].eq("linked").any()}
    if not (words or adapted.formulas):
        return replace(target, facts=facts)
    impacts, terminated = adapted.at(
        np.array([request.utilisation or FREIGHT.utilisation.value, *_PROBED_LOADS])
    )
    if (np.isfinite(structure.evaluate({}, 1)[0][0]) & ~np.isfinite(impacts[0])).any():
        raise ChoiceError("parameters", "has no results with these parameters. Check their values.")
    facts |= {
        "terminated": bool(terminated.all()),
        "sets_utilisation": adapted.sets_utilisation,
        "adapted": "; ".join(filter(None, [adapted.words, *words])),
    }
    return Target(facts, impacts[0], adapted if adapted.sets_utilisation else None)


def _resolve(request: Request, available: AvailableDatasets) -> Target:
    """Find a binding's dataset and its impacts. A refusal is returned among the facts."""
    found = available.find(request.dataset, request.by_company)
    if found is None:
        others = [
            name
            for holder in available.holders(request.by_company)
            for name in holder.methods_of(request.dataset)
        ]
        why = why_unusable(request, available)
        return Target({"other_methods": ", ".join(others) or None, "why_unusable": why})
    holder, rows = found
    first = rows.row(0, named=True)
    facts = {
        name: first[name]
        for name in (
            "version",
            "kg_per_unit",
            "reference_year",
            "valid_until",
            "compliance",
            "terminated",
            "caveat",
            "expires",
            *RATINGS,
        )
    }
    facts |= {
        "is_process": True,
        "is_private": holder is available.private,
        "dataset_location": first["location"],
        "treatment_as_material": treatment_as_material(holder, request),
    }
    faults = distinct_values(rows["fault"])
    facts |= {"dataset_unit": first["unit"], "dataset_fault": faults[0] if faults else None}
    if facts["dataset_fault"]:
        return Target(facts)
    try:
        if request.generic_dataset:
            target = from_two_datasets(facts, rows, request.generic_dataset, request, available)
        else:
            impacts, words = chosen_results(rows, request, available)
            doubts = {
                "unconfirmed_module": unconfirmed_module(rows, request),
                "zero_production": zero_production(rows, impacts, request),
            }
            target = Target(facts | doubts | {"adapted": words}, impacts)
        if first["index"] is not None:
            return _from_inventory(
                target,
                holder.structures[available.factors.method.id](first["index"]),
                request,
                available,
            )
        for column in _CHANGES:
            if getattr(request, column) is not None:
                raise ChoiceError(
                    column,
                    f"holds results and no inventory, so {column} cannot apply. Clear the cell.",
                )
    except ChoiceError as error:
        return Target(facts | {"refusal": str(error), "refused_column": error.column})
    return target


def _resolved(request: Request, available: AvailableDatasets) -> Target:
    """Resolve a request once for all companies, unless it may concern private datasets."""
    known = (available.private if request.by_company else available.shared).resolved
    if (key := (available.factors.method.id, request)) not in known:
        known[key] = _resolve(request, available)
    target: Target = known[key]
    return target


def _flows(chosen: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Return the demands that are bound to an elementary flow, with its factors there."""
    standard = first_per(direct_flows(), "uuid").select(
        flow="uuid",
        standard_unit="unit",
        is_release=pl.col("activity").str.contains("_to_(air|water|soil)$"),
    )
    known = lookup(factors.flows, standard, "flow")
    if factors.in_use and not factors.loaded:
        known = pl.concat([known, standard], how="diagonal")
    idle = pl.coalesce(
        pl.when(pl.col(name).is_not_null()).then(pl.lit(name))
        for name in ("module", "scenario", *_CHANGES, "generic_dataset")
    )
    uses = lookup(
        chosen.select("demand_id", "location", flow="dataset", refused_column=idle),
        known,
        "flow",
        "inner",
    )
    uses = uses.with_columns(unit=pl.coalesce("unit", "standard_unit")).drop_nulls("unit")
    if uses.is_empty():
        return uses
    matched = factors.match(uses.select("flow", "location", direction=pl.lit(None, pl.String)))
    matrix = factors.matrix(matched, uses.height)
    # An emission is no resource, waste or output, but a resource has to be bound to a result.
    is_emission = uses.select(
        pl.col("category").str.contains("(?i)emission").fill_null(pl.col("is_release"))
    )
    is_flow = np.array([each.is_flow for each in factors.method.indicators.values()])
    matrix[np.ix_(is_emission.to_series().fill_null(False).to_numpy(), is_flow)] = 0
    refusal = pl.format(
        "is an elementary flow, so {} cannot apply. Clear the cell.", "refused_column"
    )
    return (
        with_region_notes(uses, matched, factors)
        .select(
            "demand_id",
            "region_fallback",
            "region_without_factor",
            "version",
            "refused_column",
            refusal=refusal,
            is_flow=True,
            dataset_unit="unit",
            terminated=True,
        )
        .with_columns(
            pl.Series(name, matrix[:, index], nan_to_null=True)
            for index, name in enumerate(factors.method.indicators)
        )
    )


def _built_in(chosen: pl.DataFrame, indicators: list[str]) -> pl.DataFrame:
    """Return the demands for a built-in activity, which counts directly in some indicators."""
    used = rows_where(chosen, level=Level.BUILT_IN)
    if used.is_empty():
        return used
    rows = [
        {"activity": name, **dict.fromkeys(indicators, 0.0), **own}
        for name, own in built_in().items()
    ]
    values = pl.DataFrame(rows, {"activity": pl.String, **dict.fromkeys(indicators, pl.Float64)})
    used = used.select("demand_id", "activity", dataset_unit="unit", terminated=True)
    return lookup(used, values, "activity")


def targets(
    chosen: pl.DataFrame, available: AvailableDatasets
) -> tuple[pl.DataFrame, dict[int, Adapted]]:
    """Return each demand's dataset with its facts and impacts.

    The second result holds the datasets whose impacts follow the utilisation of each line.
    """
    requests = rows_with(chosen, "dataset").with_columns(
        by_company=pl.col("level") == Level.COMPANY,
    )
    rows, by_load = [], {}
    for cells in requests.iter_rows(named=True):
        demand_id = cells["demand_id"]
        cells["use"] = use_of(cells["activity"], cells["unit"], cells["line_file"])
        request = Request(*(cells[name] for name in Request._fields))
        target = _resolved(request, available)
        impacts = (
            {}
            if target.impacts is None
            else dict(zip(available.indicators, target.impacts.tolist(), strict=True))
        )
        rows.append({"demand_id": demand_id, **target.facts, **impacts})
        if target.adapted:
            by_load[demand_id] = target.adapted
    schema: Schema = {
        "demand_id": pl.UInt32,
        **_FACTS,
        **dict.fromkeys(available.indicators, pl.Float64),
    }
    found = stack(
        [
            pl.DataFrame(rows, schema).fill_nan(None),
            _flows(chosen, available.factors),
            _built_in(chosen, available.indicators),
        ],
        schema,
    )
    return first_per(found, "demand_id", pl.col("dataset_unit").is_null()), by_load
