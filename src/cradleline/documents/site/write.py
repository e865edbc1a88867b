"""Writing a site: `portfolio.html`, and beside it the folder of the files that it loads."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from cradleline.documents.exports.write import writing
from cradleline.documents.site import benchmarks, history, index, scenarios
from cradleline.documents.site.descriptions import CLIMATE_UNITS, describe, shown_rulebooks
from cradleline.documents.site.details import details_files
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

    def remove_details(self) -> None:
        """Remove an earlier site's details, which may be of other products or other companies."""
        with writing(self.run, self.path / "details-0.js"):
            for stale in self.path.glob("details-*.js"):
                stale.unlink()

    def write_script(self, name: str, script: str) -> None:
        """Write a script that the page loads by its name."""
        _write(self.run, self.path / f"{name}.js", script)

    def write_data(self, name: str, **tables: pl.DataFrame) -> None:
        """Write a script that hands some tables to the page."""
        self.write_script(name, f'receiveData("{name}",{to_json(stamp=self.stamp, **tables)});\n')


def _write(run: PublishedRun, path: Path, text: str) -> None:
    with writing(run, path):
        path.write_text(text, encoding="utf-8")


def _write_details(source: Source, folder: _Folder, **further: pl.DataFrame) -> pl.DataFrame:
    """Write the products' details, and return the `file` that has each `number`."""
    folder.remove_details()
    places = []
    for file, (numbers, tables) in enumerate(details_files(source, further)):
        folder.write_data(f"details-{file}", **tables)
        places.append(numbers.to_frame().with_columns(file=file))
    return stack(places, {"number": pl.UInt32, "file": pl.Int64})


def write_site(run: PublishedRun, directory: Path, company: str | None) -> Path:
    """Write the site of a whole run or of one company, and return the path of its page."""
    source = Source(run, company)
    rulebooks, results = shown_rulebooks(source), index.results(source)
    runs = history.lineage(source)
    labels, changes = history.run_labels(runs), history.changes(source, runs)
    effects, compared = scenarios.effects(source), benchmarks.comparisons(source)

    stamp = hashlib.sha256(repr((run.run_id, company, labels)).encode()).hexdigest()[:16]
    folder = _Folder(run, directory / FOLDER, stamp)
    places = _write_details(source, folder, changes=changes, effects=effects, benchmarks=compared)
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
        has_per_kg=not source.scan("cradle_to_gate").head(1).collect().is_empty(),
        errors=findings.errors,
        warnings=findings.warnings,
        climate_units=CLIMATE_UNITS,
        rulebooks=[describe(shown) for shown in rulebooks],
        products=index.product_index(source, results, places, first_runs, *latest),
        runs=labels,
        causes=history.CAUSES,
        trend=history.trend(source, changes, results),
        scenarios=scenarios.scenario_totals(source, effects),
        sector=benchmarks.sector_counts(source, compared),
        quality=history.quality(source),
        conformance=index.conformance_counts(source),
    )
    _write(run, directory / PAGE, page(source, rulebooks, data))
    return directory / PAGE
