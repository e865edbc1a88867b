"""Small published runs that are written table by table, and a visitor of a site."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import polars as pl

from cradleline.model.tables.published import ALL_TABLES
from cradleline.runtime.published.folder import owner_folder, scenario_folder, write_part
from cradleline.runtime.published.reader import PublishedRun

_TABLES = {table.name: table for table in ALL_TABLES}
_USUAL = {
    "company": "acme",
    "rulebook": "pefcr-paints",
    "variant": "default",
    "indicator": "climate_change",
    "complete": True,
    "status": "ok",
    "product_type": "paint_indoor_wall",
    "sub_category": "paint_indoor_wall",
    "declared_unit": "m2",
    "declared_unit_words": "1 m²",
    "scope": "total",
    "stage": "1a",
    "unit": "kg",
}


def write_rows(folder: Path, table: str, rows: list[dict]) -> None:
    """Write rows into their companies' folders. A column that a row leaves out is as usual."""
    frame = pl.DataFrame([_USUAL | row for row in rows], infer_schema_length=None)
    for (company,), own in frame.partition_by("company", as_dict=True).items():
        write_part(owner_folder(folder, company), _TABLES[table], own)


def written_run(like, folder: Path, previous=None, scenarios=None, **tables) -> PublishedRun:
    """Write a run with the settings of the run `like`. `scenarios` has each one's `effects`."""
    for table, rows in tables.items():
        write_rows(folder, table, rows)
    for name, rows in (scenarios or {}).items():
        write_rows(scenario_folder(folder, name), "effects", rows)
    manifest = like.manifest | {
        "run_id": folder.name,
        "companies": sorted(path.name for path in (folder / "companies").iterdir()),
        "previous": previous and previous.run_id,
        "scenarios": list(scenarios or ()),
    }
    (folder / "manifest.json").write_text(json.dumps(manifest), "utf-8")
    return PublishedRun(folder)


@dataclass
class Visitor:
    """Someone who has a site open in the browser of `offline_page`."""

    page: object
    events: list
    path: Path

    def enter(self):
        """Load the page anew, which forgets what was chosen."""
        self.page.goto("about:blank")
        self.events.clear()
        self.page.set_viewport_size({"width": 1280, "height": 900})
        self.page.goto(self.path.as_uri())
        return self.wait("overview")

    def wait(self, view):
        """Wait until a view is shown, with all its data and charts."""
        self.page.locator(f"#view[data-view={view}]").wait_for(state="attached")
        self.page.locator("[aria-busy=true]").first.wait_for(state="detached")
        return self

    def open(self, view, **parameters):
        self.page.evaluate(
            """address => new Promise(resolve => {
                if (location.hash === address) resolve();
                addEventListener("hashchange", () => resolve(), {once: true});
                location.hash = address;
            })""",
            "#" + urlencode({"view": view, **parameters}),
        )
        return self.wait(view)

    def open_product(self, product_id, company="acme", rulebook="pefcr-paints"):
        return self.open("product", company=company, id=product_id, rulebook=rulebook)

    def rows(self, selector):
        """The first line of each cell or part of the elements that match."""
        return self.page.locator(selector).evaluate_all(
            """rows => rows.map(row =>
                [...row.children].map(cell => cell.innerText.split("\\n")[0].trim()))"""
        )

    def table(self, name):
        return self.rows(f"#{name} tbody tr:not(.group)")

    def charted(self, panel):
        """The label and figure of each mark of a chart, as a screen reader is told them."""
        description = self.page.get_attribute(f"#{panel} .chart", "aria-label")
        return [
            re.fullmatch(r"(?s)(.*): (\S+)( \(.*\))?", mark).group(1, 2)
            for mark in description.split("; ")
        ]

    def tiles(self):
        return self.page.locator(".tile b").all_inner_texts()

    def complaints(self):
        """All console messages and errors, and each request for anything but the site's files."""
        own = (self.path.parent / "portfolio_files").as_uri() + "/"
        return [event for event in self.events if not str(event).startswith(own)]
