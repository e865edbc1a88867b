"""A company's own product at level 1: its direct exchanges, and a sub-process for each part."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from cradleline.documents.ilcd.elements import Element, Ref
from cradleline.documents.ilcd.inventory import Flows, renamed_flows
from cradleline.documents.ilcd.package import Package
from cradleline.documents.ilcd.process import (
    Subject,
    exchange,
    process,
    product_flow,
    qualified,
    review,
)
from cradleline.documents.ilcd.quality import incomplete, modelling, typed
from cradleline.documents.ilcd.values import derived_uuid, own_uuid
from cradleline.results.aggregation.dataset import Aggregated, Part, Profile

_CREDIT = (
    "It is a credit: the signs of its inventory are reversed, and the product takes a positive "
    "amount of it."
)


class _Input(NamedTuple):
    exchange: Element
    provider: Ref | None


def disaggregated_uuid(uuid: str) -> str:
    """Derive the UUID of the level-1 version from that of the aggregated dataset."""
    return derived_uuid("disaggregated", own_uuid(uuid))


def _is_reversed(part: Part) -> bool:
    """Tools may take a negative input for a waste, so a credit is a reversed process."""
    return part.amount < 0 and part.exchanges is not None


def _origin(part: Part) -> str:
    return f"dataset {part.dataset}" + (f", version {part.version}" if part.version else "")


def _subjects(dataset: Aggregated) -> Iterator[Subject]:
    """Describe each part as a process.

    A part keeps its UUID when its amount, its place or its dataset's version changes.
    """
    seen: Counter[tuple[str | int | None, ...]] = Counter()
    # What the owner states of its product, such as a verification, does not hold for the parts.
    unstated = replace(dataset, profile=Profile())
    for part in dataset.parts:
        key = (part.dataset, part.adapted, part.unit, _is_reversed(part))
        seen[key] += 1
        name = f"Credit for {part.name}" if _is_reversed(part) else part.name
        yield Subject(
            unstated,
            derived_uuid("part", own_uuid(dataset.uuid), *key, seen[key]),
            f"{name} ({part.adapted})" if part.adapted else name,
            part.unit,
            f"1 {part.unit}",
            part.location,
            confidential=True,
        )


def _input(package: Package, flows: Flows, subject: Subject, part: Part) -> _Input:
    product = product_flow(package, subject, {})
    if part.exchanges is None:
        return _Input(exchange(product, "Input", part.amount), None)
    sign = -1.0 if _is_reversed(part) else 1.0
    root = process(
        package,
        subject,
        product,
        comment=[
            f"The inventory of '{part.name}' ({_origin(part)}), as '{subject.dataset.name}' uses "
            "it. It is a copy, and does not stand for the original.",
            f"Adapted: {part.adapted}" if part.adapted else None,
            _CREDIT if sign < 0 else None,
            renamed_flows(part.exchanges),
        ],
        modelling=[typed("LCI result"), review(subject.dataset)],
        exchanges=flows.exchanges(part.exchanges.with_columns(pl.col("amount") * sign)),
    )
    taken = exchange(product, "Input", part.amount * sign)
    taken.set(qualified("olca", "defaultProvider"), subject.uuid)
    return _Input(taken, package.add(subject.ref, root))


def _gaps(dataset: Aggregated) -> str | None:
    reasons = [] if dataset.lacks is None else [dataset.lacks]
    reasons += [
        f"The input of {part.amount:g} {part.unit} of '{part.name}' ({_origin(part)}"
        f"{f'; adapted: {part.adapted}' if part.adapted else ''}) has no inventory and stays open."
        for part in dataset.parts
        if part.exchanges is None
    ]
    return incomplete("\n".join(reasons)) if reasons else None


def disaggregated_zip(dataset: Aggregated) -> bytes:
    """Return the ILCD archive of a product at level 1.

    It stores no results, since in ILCD those would be the results of the process's own exchanges.
    """
    package, gaps = Package(), _gaps(dataset)
    subject = Subject.of(dataset, disaggregated_uuid(dataset.uuid), confidential=True)
    subject = replace(subject, name=f"{dataset.name} (disaggregated)")
    direct = dataset.direct.with_columns(pl.col("flow_type").fill_null("Elementary flow"))
    held = (part.exchanges for part in dataset.parts if part.exchanges is not None)
    flows = Flows(package, direct, *held)
    inputs = [
        _input(package, flows, own, part)
        for own, part in zip(_subjects(dataset), dataset.parts, strict=True)
    ]
    root = process(
        package,
        subject,
        product_flow(package, subject, dataset.properties),
        comment=[
            gaps,
            f"The level-1 disaggregated version of dataset {own_uuid(dataset.uuid)}. Its impacts "
            "are those of its own exchanges plus those of its complementing processes.",
            *dataset.notes,
            renamed_flows(direct),
        ],
        modelling=modelling(package, dataset, "Partly terminated system", gaps),
        exchanges=[*(each.exchange for each in inputs), *flows.exchanges(direct)],
        complements=(each.provider for each in inputs if each.provider),
    )
    package.add(subject.ref, root)
    return package.zipped()
