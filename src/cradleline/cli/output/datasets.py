"""What `cradleline datasets` prints. Ids stay on one line, so that they can be copied."""

from collections.abc import Mapping

import polars as pl

from cradleline.cli.output.text import figure, line
from cradleline.datasets.search.suggest import WANTED
from cradleline.documents import words
from cradleline.model.catalog.methods import methods

_DETAILS_SHOWN = 40


def _joined(*parts: object) -> str:
    return ", ".join(str(part) for part in parts if part is not None)


def _method_titles(ids: str | None) -> str:
    """Name the methods of a list of ids that semicolons separate."""
    titles = {key: method.title for key, method in methods().items()}
    return ", ".join(titles.get(each, each) for each in ids.split(";")) if ids else "no results"


def _print_count(count: int, thing: str, limit: int) -> None:
    more = f", of which {limit} are shown. Add words, or raise --limit" if count > limit else ""
    line(f"{count:,} {thing}{'' if count == 1 else 's'}{more}.")


def print_matches(found: pl.DataFrame, limit: int) -> None:
    """Print the first datasets that a search has found, and their number."""
    for row in found.head(limit).iter_rows(named=True):
        line(f"{row['dataset']}  {row['name'] or ''}", "bold")
        results = _method_titles(row["methods"])
        line(
            "    "
            + _joined(
                row["location"],
                row["unit"] and f"per {row['unit']}",
                row["type"],
                row["version"],
                results,
            )
        )
    _print_count(found.height, "dataset", limit)


def print_flows(found: pl.DataFrame, limit: int) -> None:
    """Elementary flows, each with its compartment, its unit and whether it has factors."""
    for row in found.head(limit).iter_rows(named=True):
        line(f"{row['dataset']}  {row['name']}", "bold")
        factors = (
            f"{'has' if row['has_factors'] else 'no'} factors in {_method_titles(row['methods'])}"
        )
        cas = row["cas"] and f"CAS {row['cas']}"
        parts = (row["compartment"], f"per {row['unit']}", cas, factors)
        line("    " + "; ".join(filter(None, parts)))
    _print_count(found.height, "elementary flow", limit)


def _section(title: str, entries: list[str]) -> None:
    if entries:
        line()
        line(title, "bold")
    for entry in entries[:_DETAILS_SHOWN]:
        line(f"  {entry}")
    if len(entries) > _DETAILS_SHOWN:
        line(f"  and {len(entries) - _DETAILS_SHOWN:,} more, which a run publishes")


def _results(impacts: pl.DataFrame) -> None:
    for (method, unit), rows in impacts.partition_by("method", "unit", as_dict=True).items():
        entries = []
        for (indicator,), own in (
            rows.drop_nulls("value").partition_by("indicator", as_dict=True).items()
        ):
            values = (
                " ".join(
                    filter(
                        None, [module, scenario and f"({scenario})", words.result(value, indicator)]
                    )
                )
                for module, scenario, value in own.select("module", "scenario", "value").rows()
            )
            measure = methods()[method].indicators[indicator].unit
            entries.append(f"{words.indicator_name(indicator)} [{measure}]: {'; '.join(values)}")
        doubt = "" if rows["terminated"].all() else ", without the supply of open inputs"
        _section(f"{methods()[method].title}, per {unit}{doubt}", entries or ["none is declared"])


def print_dataset(row: Mapping[str, object], tables: Mapping[str, pl.DataFrame]) -> None:
    """Print all that is known about one dataset."""

    def own(table: str) -> pl.DataFrame:
        return tables[table].filter(
            pl.col("version").eq_missing(pl.lit(row["version"], pl.String)), dataset=row["dataset"]
        )

    for name, value in row.items():
        if value is not None:
            shown = _method_titles(str(value)) if name == "methods" else value
            line(f"{words.plain_name(name):<18}{shown}")
    properties = own("dataset_properties")
    for kind, title in (("material", "Material properties"), ("parameter", "Parameters")):
        rows = properties.filter(kind=kind).select("property", "formula", "value", "unit").rows()
        _section(
            title,
            [
                f"{' = '.join(filter(None, [name, formula, figure(value)]))} {unit or ''}"
                for name, formula, value, unit in rows
            ],
        )
    links = own("dataset_links").select("flow", "flow_name", "status", "provider", "basis").rows()
    _section(
        "Providers", [f"{flow}  {name or ''}: {_joined(*rest)}" for flow, name, *rest in links]
    )
    _results(own("dataset_impacts"))
    _section("Findings", tables["findings"].filter(subject=row["dataset"])["message"].to_list())
    line()


def print_suggestions(suggestions: pl.DataFrame) -> None:
    """Print the candidates for each unbound activity."""
    groups = suggestions.partition_by(WANTED, as_dict=True)
    for (company, method, activity, location, unit), rows in groups.items():
        line(f"{company}: {activity} ({_joined(location, unit, method)})", "bold")
        for row in rows.iter_rows(named=True):
            if row["dataset"]:
                line(f"  {row['rank']}. {row['dataset']}  {row['name'] or ''}")
            unit = row["dataset_unit"] and f"per {row['dataset_unit']}"
            line("     " + _joined(row["dataset_location"], unit, row["preference"], row["note"]))
    if groups:
        line(
            f"{len(groups):,} activities are unbound. The candidates go by name alone: check one, "
            f"then enter it in bindings.csv, or pick it in the workbook of `cradleline bind`."
        )
    else:
        line(
            "No calculated product has an unbound activity. `cradleline run` lists those that "
            "are rejected."
        )
