"""What every aggregated dataset of a study and rulebook has in common."""

from collections.abc import Sequence
from typing import Any

from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import stable_uuid, version_of
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.model import Study


def described(
    study: Study,
    rulebook: AnyRulebook,
    company: str | None,
    *,
    group: str | None = None,
    product: Sequence[str] = (),
    location: str | None = None,
    notes: Sequence[str],
    is_verified: bool = False,
    **content: Any,
) -> Aggregated:
    """Make the first version of the dataset of a `group`, or of a `product` and its variant.

    `is_verified` tells whether the owner has entered a verification of its EPD or PEF study.
    """
    publisher = study.publisher or (study.name if company is None else "")
    origin = f"Calculated by Cradleline under {rulebook.title}."
    about = [origin if is_verified else f"{origin} It has not been verified."]
    if rulebook.valid_until and rulebook.valid_until < study.report_date:
        about.append(f"That rulebook expired on {rulebook.valid_until}.")
    if rulebook.statement:
        about.append(" ".join(rulebook.statement.split()))
    unit = rulebook.declared_unit
    return Aggregated(
        uuid=stable_uuid(publisher, company, rulebook.id, group, *product),
        version=version_of(1),
        owner=company or publisher or "Unnamed publisher",
        rulebook=rulebook.id,
        group=group,
        is_average=group is not None,
        method=rulebook.method(),
        unit=unit.in_words(),
        reference_unit=unit.unit,
        quantity=unit.quantity,
        year=study.year,
        report_date=study.report_date,
        location=location,
        illustrative=study.illustrative,
        notes=(*about, *notes),
        **content,
    )
