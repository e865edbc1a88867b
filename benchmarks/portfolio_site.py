"""The time to write and to use the portfolio site, for many products and for a tenth of them.

No study is run. One paint of a published run is copied, with all its lines, into a generated run.
"""

import argparse
import json
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from time import perf_counter

import polars as pl
import polars.selectors as cs
from measuring import in_process, report

import cradleline
from cradleline.model.tables.published import COMPANY_TABLES
from cradleline.runtime.published.folder import owner_folder, write_part

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.browser import offline_page
from support.site import Visitor

PRODUCTS_PER_PART = 5_000
WRITE = """
import sys, time, pathlib, cradleline
from cradleline.documents.site import page, write
page.chart_library()
run, folder = map(pathlib.Path, sys.argv[1:])
start = time.perf_counter()
write.write_site(cradleline.PublishedRun(run), folder, None)
print("seconds", time.perf_counter() - start)
"""


def generate(model: cradleline.PublishedRun, folder: Path, products: int) -> None:
    """Write a run in which each product is the model's first, with its figures scaled."""
    first = model.table("assessments").filter(status="ok", variant="default").row(0, named=True)
    company, key = first["company"], {name: first[name] for name in ("product_id", "rulebook")}
    shutil.copytree(owner_folder(model.path, None), owner_folder(folder, None))
    for table in COMPANY_TABLES:
        rows = model.table(table.name, company)
        if "variant" not in rows.columns:
            write_part(owner_folder(folder, company), table, rows)
            continue
        own = rows.filter(**key, variant="default").drop("product_id")
        for start in range(0, products, PRODUCTS_PER_PART):
            numbers = pl.select(n=pl.int_range(start, min(start + PRODUCTS_PER_PART, products)))
            copies = numbers.join(own, how="cross").with_columns(
                cs.float() * (1 + pl.col("n") / products), product_id=pl.format("p{}x", "n")
            )
            write_part(owner_folder(folder, company), table, copies)
    manifest = model.manifest | {"companies": [company], "previous": None, "scenarios": []}
    (folder / "manifest.json").write_text(json.dumps(manifest), "utf-8")


def compare_two(visitor: Visitor) -> None:
    """Tick two products of the list and compare them, which loads their draws if there are any."""
    page = visitor.open("products", show="").page
    for row in (0, -1):
        page.locator("#products input").nth(row).check()
    visitor.open("compare")


def browse(path: Path) -> dict[str, float]:
    """Return the seconds of each step of a visit in Chromium."""
    with offline_page() as (page, events):
        visitor = Visitor(page, events, path)
        steps: dict[str, Callable[[], object]] = {
            "Opening the overview": visitor.enter,
            "Opening the list": lambda: visitor.open("products"),
            "Sorting it": page.get_by_role("button", name="Climate per unit").click,
            "Searching it": lambda: page.fill("#search", "p777x"),
            "Opening a product": lambda: (page.click("#products a"), visitor.wait("product")),
            "Opening the benchmarks": lambda: visitor.open("benchmarks"),
            "Comparing two products": lambda: compare_two(visitor),
        }
        seconds = {}
        for name, step in steps.items():
            start = perf_counter()
            step()
            seconds[name] = perf_counter() - start
        if visitor.complaints():
            raise RuntimeError(visitor.complaints())
    return seconds


def measure(model: cradleline.PublishedRun, products: int) -> dict[str, float]:
    """Print the size of a site of that many products, and return the seconds of each step."""
    with tempfile.TemporaryDirectory() as folder:
        run, site = Path(folder, "published", model.run_id), Path(folder, "site")
        generate(model, run, products)
        written, page = in_process("-c", WRITE, run, site), site / "portfolio.html"
        sizes = [file.stat().st_size / 1e6 for file in site.rglob("*.js")]
        print(
            f"{products:,} products: the page has {page.stat().st_size / 1e6:.1f} MB, and its "
            f"{len(sizes)} files {sum(sizes):.0f} MB. Writing took {written.gigabytes:.1f} GB."
        )
        return {"Writing the site": written.inner(), **browse(page)}


def main() -> None:
    """Measure both sizes, and print their ratios."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workdir", type=Path, help="of a published run, such as the example's")
    parser.add_argument("--products", type=int, default=100_000)
    given = parser.parse_args()
    model = cradleline.open_run(given.workdir)
    few, many = (measure(model, products) for products in (given.products // 10, given.products))
    for step, seconds in many.items():
        report(step, seconds, few[step])


if __name__ == "__main__":
    main()
