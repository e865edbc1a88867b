"""Running the cases of the rulebooks that a study or a package brings.

Those of the shipped rulebooks are run by Cradleline's own tests.
"""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.findings import FINDINGS, located
from cradleline.quality.rulebook_cases.verdicts import CASE_FAILED, CASES_RUN, findings_on_cases
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.software import software
from cradleline.study.model import Study


def findings_on_rulebooks(study: Study, run: Run) -> Iterator[pl.DataFrame]:
    """Run each rulebook's cases unless the cache has their findings, and say how many pass."""
    for name, definition in study.origins.not_shipped.items():
        method = study.rulebooks[name].method
        findings = run.cache.frame(
            digest("cases", software(), name, definition.checksum, method),
            FINDINGS,
            partial(findings_on_cases, definition, method),
        )
        progress.info("%s", findings.filter(check=CASES_RUN)["message"].item())
        yield findings


def refuse_failed_cases(findings: pl.DataFrame) -> None:
    """Stop a run in which a rulebook fails one of its own cases."""
    failures = findings.filter(check=CASE_FAILED).select(located()).to_series()
    if not failures.is_empty():
        lead = (
            "A rulebook fails its own cases, so nothing is published. Correct the rulebook, or "
            "the case if that is wrong."
        )
        raise StudyError("\n  ".join([lead, *failures]))
