"""Describing the public surface as plain data.

The same functions describe the released code, for the files in pins/, and today's code, in the
tests. So they use only what is public in both.
"""

import hashlib
import inspect
import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import polars as pl
import typer

import cradleline
from cradleline.cli import app
from released.comparison import Description
from released.stored import FOR_ANALYSTS, WAREHOUSE, query

_RUN_FOLDERS = ("study", "companies/*", "sector", "scenarios/*/study", "scenarios/*/companies/*")
_OWN_VERSIONS = ("python", "cradleline", "code_sha256", "config_sha256", "warehouse_format")


def _default(value: Any) -> Any:
    return value if isinstance(value, str | int | float | None) else repr(value)


def _parameters(function: Callable[..., Any]) -> Description:
    """Describe a signature. A parameter without a `position` can be given only by its name."""
    described = {}
    for position, parameter in enumerate(inspect.signature(function).parameters.values(), 1):
        facts: Description = {}
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            facts["position"] = position
        facts["by_name"] = parameter.kind is not parameter.POSITIONAL_ONLY
        if parameter.default is not parameter.empty:
            facts["default"] = _default(parameter.default)
        elif parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            facts["required"] = True
        described[parameter.name] = facts
    return described


def _members(instance: object, inherited: type) -> Description:
    """Describe an object's public methods by their parameters, and its attributes by type."""
    described: Description = {}
    for name in dir(instance):
        if name.startswith("_") or hasattr(inherited, name):
            continue
        value = getattr(instance, name)
        if callable(value):
            described[name] = _parameters(value)
        else:
            described[name] = "Path" if isinstance(value, Path) else type(value).__name__
    return described


def python_api(run: cradleline.PublishedRun) -> Description:
    """Describe every name in `cradleline.__all__`."""
    public = {name: getattr(cradleline, name) for name in cradleline.__all__}
    functions = {name: each for name, each in public.items() if not inspect.isclass(each)}
    errors = {
        name: each
        for name, each in public.items()
        if inspect.isclass(each) and issubclass(each, Exception)
    }
    return {
        "names": list(public),
        "functions": {name: _parameters(function) for name, function in functions.items()},
        "PublishedRun": {"__init__": _parameters(type(run)), **_members(run, object)},
        "errors": {
            name: {
                "derives_from": [base.__name__ for base in error.__mro__[1:-2]],
                **_members(error("A message"), Exception),
            }
            for name, error in errors.items()
        },
    }


def flows() -> Description:
    """Describe the Prefect flows, under the entry points that a deployment names."""
    # Prefect takes seconds to import, which only this description should cost.
    from cradleline_flows.monitor import monitor
    from cradleline_flows.recalculate import recalculate

    entry_points = {"recalculate.recalculate": recalculate, "monitor.monitor": monitor}
    return {
        f"cradleline_flows.{path}": {"name": flow.name, "parameters": _parameters(flow.fn)}
        for path, flow in entry_points.items()
    }


def _command(command: Any) -> Description:
    """Describe a command's arguments by their position, and its options by their flags."""
    described, position = {}, 0
    for parameter in command.params:
        facts = (
            {"required": True} if parameter.required else {"default": _default(parameter.default)}
        )
        if parameter.multiple or parameter.nargs == -1:
            facts["repeats"] = True
        if parameter.param_type_name == "argument":
            position += 1
            described[f"argument {position}"] = facts | {"shown_as": parameter.metavar}
            continue
        for flag in (*parameter.opts, *parameter.secondary_opts):
            described[flag] = facts | {"takes_value": not parameter.is_flag}
    return described


def commands() -> Description:
    """Describe the command line."""
    group = typer.main.get_command(app)
    return {
        "cradleline": _command(group),
        **{f"cradleline {name}": _command(each) for name, each in group.commands.items()},
    }


def _columns(schema: Any) -> Description:
    return {name: str(dtype) for name, dtype in schema.items()}


def published_files(run: Path) -> Description:
    """Describe the Parquet files of a run: which tables each folder has, and their columns.

    A table or a column counts only if every folder or file that should have it does have it.
    """
    folders, tables = {}, {}
    for pattern in _RUN_FOLDERS:
        listings = [{table.name for table in folder.iterdir()} for folder in run.glob(pattern)]
        folders[pattern] = sorted(set.intersection(*listings))
        for file in sorted(run.glob(f"{pattern}/*/*.parquet")):
            columns = _columns(pl.read_parquet_schema(file))
            so_far = tables.get(file.parent.name, columns)
            tables[file.parent.name] = {
                name: dtype for name, dtype in so_far.items() if columns.get(name) == dtype
            }
    return {"folders": folders, "tables": dict(sorted(tables.items()))}


def _types(record: Description) -> Description:
    return {key: type(value).__name__ for key, value in record.items()}


def manifest(run: Path) -> Description:
    """Describe the keys of a run's manifest. The list of libraries is free to change."""
    record = json.loads((run / "manifest.json").read_bytes())
    own_versions = {key: record["versions"][key] for key in (*_OWN_VERSIONS, "rulebooks")}
    return _types(record) | {
        "assessments": _types(record["assessments"]),
        "findings": _types(record["findings"]),
        "scenarios": {name: _types(counts) for name, counts in record["scenarios"].items()},
        "versions": _types(own_versions),
    }


def _setting(value: Any) -> Any:
    """Describe a setting so that a list of plain values has to stay exactly as it is."""
    if isinstance(value, dict):
        return {key: _setting(each) for key, each in value.items()}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return _setting(dict(enumerate(value, 1)))
    return json.dumps(value) if isinstance(value, list) else value


def settings(run: Path) -> Description:
    """Describe the settings of a run with their defaults, as its manifest gives them.

    A rule of monitoring is described by what it looks at. Its plausible range is Cradleline's own
    estimate, which changes no result and may be improved.
    """
    given = json.loads((run / "manifest.json").read_bytes())["settings"]
    rules = {
        name: {key: rule[key] for key in ("measure", "table", "column")}
        for name, rule in given["monitoring"].items()
    }
    return _setting(given | {"monitoring": rules})


def sector_release(folder: Path) -> Description:
    """Describe the public folder of a sector release."""
    files = sorted(folder.glob("sector/*/*.parquet"))
    return {
        "release.json": _types(json.loads((folder / "release.json").read_bytes())),
        "tables": {file.parent.name: _columns(pl.read_parquet_schema(file)) for file in files},
    }


def warehouse(workdir: Path) -> Description:
    """Describe the tables and views of both DuckDB files."""
    statement = """
        SELECT lower(table_type), table_name, column_name, data_type
        FROM information_schema.columns JOIN information_schema.tables USING (table_name)
        ORDER BY table_type, table_name, ordinal_position
    """
    described: Description = {}
    for file in (WAREHOUSE, FOR_ANALYSTS):
        for kind, table, column, sql_type in query(workdir / file, statement):
            group = described.setdefault(file, {}).setdefault(kind.removeprefix("base ") + "s", {})
            group.setdefault(table, {})[column] = sql_type
    return described


def migrations(checkout: Path) -> Description:
    """Describe each migration of the warehouse by the SHA-256 of its text."""
    return {
        script.name: hashlib.sha256(script.read_text(encoding="utf-8").encode()).hexdigest()
        for script in sorted(checkout.glob("warehouse/migrations/*.sql"))
    }


def input_tables(checkout: Path) -> Description:
    """Describe the input tables by the page that is generated from their declarations."""
    (page,) = (checkout / "docs").rglob("tables.md")
    text = page.read_text(encoding="utf-8")
    inputs = text.partition("## Input tables")[2].partition("## Published tables")[0]
    described: Description = {}
    for section in inputs.split("\n### ")[1:]:
        columns = described.setdefault(section.split()[0], {})
        for name, kind, rules in re.findall(r"(?m)^\| `(.+?)` \| (.+?) \|.*\| (.*) \|$", section):
            columns[name] = {"type": kind}
            columns[name]["required" if "required" in rules.split("; ") else "optional"] = True
            if choices := re.findall(r"(?<!listed in )`([^`\s,]+)`", rules):
                columns[name]["choices"] = choices
    return described


def returned_frames(study: Path) -> Description:
    """Describe the frames that the public functions return for the stored study."""
    declared, latest = cradleline.open_run(study, "declared"), cradleline.open_run(study)
    history, quality = cradleline.monitor_study(study, direct=True)
    frames = {
        "check_study": cradleline.check_study(study),
        "compare_runs": cradleline.compare_runs(declared, latest),
        "explain_figure": cradleline.explain_figure(latest, "matt-white"),
        "find_datasets": cradleline.find_datasets(study, "electricity"),
        "monitor_study, first": history,
        "monitor_study, second": quality,
        "suggest_bindings": cradleline.suggest_bindings(study),
    }
    return {name: _columns(frame.schema) for name, frame in frames.items()}
