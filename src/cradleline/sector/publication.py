"""The sector's tables, and the record that a release of them would add to the ledger."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import polars as pl

from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.frames import empty, stack
from cradleline.model.tables.ilcd import INCOMPLETE
from cradleline.model.tables.sector import SECTOR_TABLES
from cradleline.results.aggregation.dataset import EXCHANGES, Aggregated
from cradleline.results.aggregation.inventory import Tracer
from cradleline.results.aggregation.making import described
from cradleline.results.aggregation.tabular import as_tables, content_of, version_of
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.sector.averages import Average, groups_of
from cradleline.sector.clearance import cleared, cleared_uses
from cradleline.sector.contributions import Contributions
from cradleline.sector.guard import Guard
from cradleline.sector.history import Shown
from cradleline.sector.ledger import ADVICE, OF_MEMBERS, Release
from cradleline.sector.remedies import Case, advice, verdict
from cradleline.sector.sums import MASS, Sums
from cradleline.study.model import Study

_LEFT_OUT = (
    "It leaves out datasets that have no inventory, that belong to a member, or whose amounts "
    "could disclose one. The results hold them all."
)


def own_averages(sums: Sums, study: Study) -> Iterator[Average]:
    """Yield each average of one company's own products, under each rulebook."""
    for rulebook in study.active_rulebooks():
        own = Contributions(sums.only(rulebook=rulebook.id))
        for name, group in groups_of(study.sector, own, own=True).items():
            yield Average(name, rulebook, own, own.of(group), study.sector)


def _dataset(average: Average, guard: Guard, tracer: Tracer, study: Study) -> Aggregated:
    """Make the aggregated dataset of an average, and record the uses that its inventory shows."""
    assert average.clearance is not None
    results, uses = average.results(), average.uses()
    whole = dict(results.filter(pl.col("module").is_null()).select("indicator", "value").rows())
    traced = [name for name in uses["dataset"].unique() if tracer.has_inventory(name, False)]
    uses = uses.with_columns(traced=pl.col("is_elementary") | pl.col("dataset").is_in(traced))
    method, shown = average.rulebook.method(), set()
    # The flows would give an indicator that is withheld, or that only some products have.
    withheld = {name for name in tracer.available.factors.loaded if name in method.indicators} - {
        *whole
    }
    members = average.members()
    if members["lacks"].n_unique() == 1 and withheld <= set(members["lacks"][0].split(";")):
        common, figures = study.sector.common_activities, average.clearance.shown
        shown = cleared_uses(guard, average.rows, uses, common, method, figures)
    average.clearance.shown |= {f"use|{name}" for name in shown}
    open_uses = uses.filter(pl.col("use").is_in(list(shown))).with_columns(by_company=False)
    exchanges, without = empty(EXCHANGES), list[str]()
    if shown:
        exchanges, without = tracer.inventory(open_uses)
    reasons = [
        _LEFT_OUT if without or open_uses.height < uses.height else None,
        tracer.shortfall(exchanges, whole) if shown else None,
    ]
    return described(
        study,
        average.rulebook,
        None,
        name=f"Sector average of {average.name}",
        group=average.name,
        notes=average.notes(),
        lacks=" ".join([INCOMPLETE, *filter(None, reasons)]) if any(reasons) else None,
        ratings=average.ratings(),
        properties=average.properties(),
        results=results,
        exchanges=exchanges.drop_nulls("amount"),
    )


def _versioned(dataset: Aggregated, releases: Sequence[Release]) -> tuple[Aggregated, pl.DataFrame]:
    earlier = stack((r.confidential["versions"] for r in releases), OF_MEMBERS["versions"])
    last = earlier.filter(uuid=dataset.uuid).tail(1).rows(named=True)
    content = content_of(dataset)
    number = last[0]["number"] if last else 1
    if last and last[0]["content"] != content:
        number += 1
    row = pl.DataFrame([{"uuid": dataset.uuid, "content": content, "number": number}])
    return replace(dataset, version=version_of(number)), row


def sector_tables(
    sums: Sums, study: Study, releases: Sequence[Release], tracer: Callable[[AnyRulebook], Tracer]
) -> dict[str, pl.DataFrame]:
    """Return the public SECTOR_TABLES and the confidential tables OF_MEMBERS, by name."""
    found: dict[str, list[pl.DataFrame]] = defaultdict(list)
    shown: dict[str, list[Shown]] = defaultdict(list)
    for release in releases:
        for name, earlier in release.shown(sums, study.sector.renamed).items():
            shown[name] += earlier
    for rulebook in study.active_rulebooks():
        contributions, released = (
            Contributions(sums.only(rulebook=rulebook.id)),
            shown.pop(rulebook.id, []),
        )
        elsewhere = [each for others in shown.values() for each in others]
        guard = Guard(contributions, study.sector.confidentiality, released, elsewhere)
        stages = [stage for stage in rulebook.stages if stage.declared]
        groups, method = groups_of(study.sector, contributions, own=False), rulebook.method()
        for number, (name, group) in enumerate(groups.items()):
            preceding = list(groups.values())[:number]
            case = Case(
                contributions, method, stages, study.sector, group, preceding, released, elsewhere
            )
            rows = case.rows
            clearance = cleared(guard, rows, method, stages)
            remedies = advice(case, verdict(guard, rows, clearance))
            if name not in study.sector.market_t:
                remedies = remedies.filter(pl.col("figure") != MASS)
            average = Average(name, rulebook, contributions, rows, study.sector, clearance)
            tables = dict(average.tables)
            if any(clearance.reasons.get(each, "") is None for each in CLIMATE):
                dataset = _dataset(average, guard, tracer(rulebook), study)
                dataset, tables["versions"] = _versioned(dataset, releases)
                tables |= as_tables(dataset)
            guard.record(rows, clearance.shown)
            listed = {
                "cells": average.members().select("cell").unique(maintain_order=True),
                "figures": pl.Series("figure", sorted(clearance.shown), pl.String).to_frame(),
                ADVICE: remedies,
            }
            tables |= {
                n: set_columns(each, rulebook=rulebook.id, group=name) for n, each in listed.items()
            }
            for table, each in tables.items():
                found[table].append(each)
        shown[rulebook.id] = [*released, *guard.shown]
    schemas = {table.name: table.schema for table in SECTOR_TABLES} | OF_MEMBERS
    return {name: stack(found[name], schema) for name, schema in schemas.items()} | sums.tables()
