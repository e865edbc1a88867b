"""Reading the levers of a published run."""

import polars as pl

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.catalog.names import find_indicator
from cradleline.model.errors import WarehouseError
from cradleline.model.frames import having
from cradleline.model.tables.levers import COMPANY_LEVERS, LEVERS
from cradleline.results.explain import assessments_of, check_known, id_of
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.levers import Levers


def settings_of(run: PublishedRun) -> Levers:
    """Return the settings with which a run has calculated its levers, or refuse a run without."""
    settings = run.manifest["settings"]
    given = settings.get("levers") or {"enabled": bool(settings.get("uncertainty"))}
    if not (levers := Levers.model_validate(given)).enabled:
        raise WarehouseError(
            f"Run {run.run_id} has no levers. Add the line `levers: true` to study.yaml, and run "
            "the study again."
        )
    return levers


def _is_of(indicator: str | None) -> pl.Expr:
    """Select the rows of an indicator. Climate change has another id in each kind of method."""
    found = CLIMATE[0] if indicator is None else find_indicator(indicator)
    if found not in (*CLIMATE, SINGLE_SCORE):
        raise WarehouseError(
            f"Levers are ranked by climate change or by the single score, not by '{indicator}'."
        )
    return pl.col("indicator").is_in(CLIMATE if found in CLIMATE else [SINGLE_SCORE])


def ranking(
    run: PublishedRun,
    company: str | None,
    product: str | None,
    indicator: str | None,
    rulebook: str | None,
    variant: str,
) -> pl.DataFrame:
    """Return the levers of a product, or else those of each company's whole output."""
    settings_of(run)
    check_known("company", company, run.companies)
    if product is not None:
        found = assessments_of(run, product, company=company, rulebook=rulebook, variant=variant)
        is_own = pl.col("product_id") == found["product_id"][0]
        rows = run.scan(LEVERS.name, found["company"][0]).filter(is_own, _is_of(indicator))
        return having(rows.collect(), found, ["rulebook", "variant"])
    if variant != DEFAULT_VARIANT:
        raise WarehouseError("A company's whole output has no variants. Name a product too.")
    of_output = run.table(COMPANY_LEVERS.name, company).filter(_is_of(indicator))
    if rulebook is None:
        return of_output
    chosen = id_of(run, of_output, "rulebook", rulebook)
    check_known("rulebook", chosen, list(run.manifest["settings"]["rulebooks"]))
    return of_output.filter(rulebook=chosen)
