"""The command that searches a study's datasets."""

from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import (
    StudyArgument,
    WorkdirOption,
    as_command,
)


def datasets(
    study: StudyArgument,
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORDS]...", help="Words to search for, a CAS number or an id."),
    ] = None,
    company: Annotated[
        str | None, typer.Option(help="Include this company's own datasets; suggest only for it.")
    ] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many matches to list.")] = 20,
    workdir: WorkdirOption = None,
) -> None:
    """Search datasets and elementary flows. Without words, suggest some for unbound activities.

    Nothing is bound or published.
    """
    from cradleline.cli.output.datasets import (
        print_dataset,
        print_flows,
        print_matches,
        print_suggestions,
    )
    from cradleline.datasets.search.search import search, search_flows
    from cradleline.pipeline.commands.dataset_search import dataset_tables
    from cradleline.pipeline.commands.elementary_flows import FLOWS_TABLE

    with as_command():
        if not words:
            print_suggestions(cradleline.suggest_bindings(study, company=company, workdir=workdir))
            return
        tables = dataset_tables(study, workdir, company, with_flows=True, words=" ".join(words))
    matches = search(tables["datasets"], " ".join(words))
    flows = search_flows(tables[FLOWS_TABLE], " ".join(words))
    if matches["dataset"].n_unique() == 1:
        for row in matches.iter_rows(named=True):
            print_dataset(row, tables)
    elif matches.height or flows.is_empty():
        print_matches(matches, limit)
    if flows.height:
        print_flows(flows, limit)
