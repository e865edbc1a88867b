"""The page of a site, with its style, its scripts, its index and its findings."""

import hashlib
from base64 import b64encode
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

import polars as pl
from jinja2 import Environment, PackageLoader, StrictUndefined

from cradleline.documents.reports.findings import sections
from cradleline.documents.site.descriptions import ShownRulebook
from cradleline.documents.site.source import Source
from cradleline.documents.uncertainty.wording import how_drawn
from cradleline.runtime.published.run_registry import is_held
from cradleline.study.published import added_checks

_SCRIPTS = (
    "data",
    "numbers",
    "elements",
    "tables",
    "charts",
    "selection",
    "intervals",
    "levers",
    "pairs",
    "overview",
    "list",
    "contributions",
    "product",
    "compare",
    "trend",
    "scenarios",
    "benchmarks",
    "quality",
    "start",
)
"""The files in scripts/, which are joined in this order into the page's one script."""
_REPEATS_SHOWN = 50
_ENVIRONMENT = Environment(
    loader=PackageLoader(__package__, "assets"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def _text(path: str) -> str:
    return files(__package__).joinpath(path).read_text("utf-8")


@cache
def chart_library() -> str:
    """Return Vega and Vega-Lite as one script that starts with their licences.

    The package vl-convert holds their code, so nothing is downloaded.
    """
    import vl_convert

    bundle = vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;")
    return f"/*\n{_text('assets/chart-licences.txt')}*/\n(() => {{\n{bundle}\n}})();\n"


def findings_of(source: Source) -> pl.DataFrame:
    """Return the site's findings. The page says itself that a study is illustrative."""
    findings = source.run.table("findings", source.company)
    return findings.filter(pl.col("check") != "illustrative")


def _statements(rulebooks: Iterable[ShownRulebook]) -> dict[str, list[ShownRulebook]]:
    """List each statement once, with the rulebooks that make it."""
    made_by: dict[str, list[ShownRulebook]] = {}
    for shown in rulebooks:
        if statement := shown.rulebook.statement:
            made_by.setdefault(statement, []).append(shown)
    return made_by


def _title(source: Source) -> str:
    """Name a member's site after the company, and a whole run's after the study."""
    if source.company is None:
        return source.run.manifest["settings"]["name"] or "Portfolio"
    return source.company_names[source.company]


def page(source: Source, rulebooks: list[ShownRulebook], data: str, *, has_levers: bool) -> str:
    """Fill the page. `data` is the JSON that its script starts from."""
    run = source.run
    script = "\n".join(_text(f"scripts/{name}.js") for name in _SCRIPTS)
    new = run.table("finding_history", source.company).filter(state="new")
    named_company = pl.col("company").replace(source.company_names)
    return _ENVIRONMENT.get_template("portfolio.html").render(
        title=_title(source),
        manifest=run.manifest,
        is_held=is_held(run),
        has_several_companies=len(source.companies) > 1,
        has_levers=has_levers,
        how_drawn=how_drawn(run) if source.has_rows("uncertainty") else None,
        rulebooks=rulebooks,
        statements=_statements(rulebooks),
        findings=sections(
            findings_of(source).with_columns(named_company),
            own_checks=added_checks(run),
            new=new.with_columns(named_company),
            limit=_REPEATS_SHOWN,
        ),
        data=data,
        script=script,
        script_hash=b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
