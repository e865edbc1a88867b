"""Writing a site: `portfolio.html`, and beside it the folder of the files that it loads."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from cradleline.documents.exports.write import writing
from cradleline.documents.site import benchmarks, history, index, levers, scenarios, uncertainty
from cradleline.documents.site.descriptions import CLIMATE_UNITS, describe, shown_rulebooks
from cradleline.documents.site.details import details_files
from cradleline.documents.site.draws import draws_files, year_intervals
from cradleline.documents.site.encoding import to_json
from cradleline.documents.site.page import chart_library, findings_of, page
from cradleline.documents.site.source import Source
from cradleline.model.folding import tally
from cradleline.model.frames import stack
from cradleline.runtime.published.reader import PublishedRun

PAGE, FOLDER = "portfolio.html", "portfolio_files"


@dataclass(frozen=True)
class _Folder:
    """The folder of a site's script files."""

    run: PublishedRun
    path: Path
    stamp: str
    """Every data file and the page carry it, so that the page refuses another site's files."""

    def remove_data(self) -> None:
        """Remove the files that not every site has. An earlier one's may be of other companies."""
        with writing(self.run, self.path / "details-0.js"):
            for pattern in ("details-*.js", "draws-*.js", "levers.js"):
                for stale in self.path.glob(pattern):
                    stale.unlink()

    def write_script(self, name: str, script: str) -> None:
        """Write a script that the page loads by its name."""
        _write(self.run, self.path / f"{name}.js", script)

    def write_data(self, name: str, **tables: pl.DataFrame | str) -> None:
        """Write a script that hands some tables or texts to the page."""
        self.write_script(name, f'receiveData("{name}",{to_json(stamp=self.stamp, **tables)});\n')


def _write(run: PublishedRun, path: Path, text: str) -> None:
    with writing(run, path):
        path.write_text(text, encoding="utf-8")


def _write_details(source: Source, folder: _Folder, **further: pl.DataFrame) -> pl.DataFrame:
    """Write the products' details, and return the `file` that has each `number`."""
    places = []
    for file, (numbers, tables) in enumerate(details_files(source, further)):
        folder.write_data(f"details-{file}", **tables)
        places.append(numbers.to_frame().with_columns(file=file))
    return stack(places, {"number": pl.UInt32, "file": pl.Int64})


def _write_draws(source: Source, folder: _Folder) -> list[pl.DataFrame]:
    """Write the draws. If there are any, return a table of the `draws_file` of each `number`."""
    places = []
    for file, (results, draws) in enumerate(draws_files(source)):
        folder.write_data(f"draws-{file}", results=results, draws=draws)
        places.append(results.select(pl.col("number").unique(), draws_file=file))
    return [pl.concat(places)] if places else []


def write_site(run: PublishedRun, directory: Path, company: str | None) -> Path:
    """Write the site of a whole run or of one company, and return the path of its page."""
    source = Source(run, company)
    rulebooks, results = shown_rulebooks(source), index.results(source)
    runs = history.lineage(source)
    labels, changes = history.run_labels(runs), history.changes(source, runs)
    effects, compared = scenarios.effects(source), benchmarks.comparisons(source)
    intervals, of_companies = uncertainty.intervals(source), levers.company_levers(source)
    has_levers = not of_companies.is_empty()

    stamp = hashlib.sha256(repr((run.run_id, company, labels)).encode()).hexdigest()[:16]
    folder = _Folder(run, directory / FOLDER, stamp)
    folder.remove_data()
    places = _write_details(
        source,
        folder,
        changes=changes,
        effects=effects,
        benchmarks=compared,
        intervals=intervals,
        variance_shares=uncertainty.variance_shares(source),
        levers=levers.product_levers(source),
    )
    drawn = [*uncertainty.leading_intervals(intervals), *_write_draws(source, folder)]
    if has_levers:
        folder.write_data("levers", levers=of_companies)
    folder.write_data("effects", effects=effects)
    folder.write_data("benchmarks", benchmarks=benchmarks.positions(compared))
    folder.write_script("vega", chart_library())

    latest = (history.latest_change(changes, runs, measure) for measure in ("climate", "score"))
    first_runs = history.first_runs(source, runs)
    findings = tally(findings_of(source))
    data = to_json(
        stamp=stamp,
        folder=FOLDER,
        year=run.manifest["settings"]["year"],
        company_names=list(source.company_names.items()),
        has_companies=len(source.companies) > 1,
        has_per_kg=source.has_rows("cradle_to_gate"),
        has_levers=has_levers,
        uncertainty=uncertainty.description(source),
        year_intervals=year_intervals(source),
        errors=findings.errors,
        warnings=findings.warnings,
        climate_units=CLIMATE_UNITS,
        rulebooks=[describe(shown) for shown in rulebooks],
        products=index.product_index(source, results, places, first_runs, *latest, *drawn),
        runs=labels,
        causes=history.CAUSES,
        trend=history.trend(source, changes, results),
        scenarios=scenarios.scenario_totals(source, effects),
        sector=benchmarks.sector_counts(source, compared),
        quality=history.quality(source),
        conformance=index.conformance_counts(source),
    )
    _write(run, directory / PAGE, page(source, rulebooks, data, has_levers=has_levers))
    return directory / PAGE
