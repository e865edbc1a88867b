"""The findings that ask for a flow map: one for each source and category that is understated."""

import polars as pl

from cradleline.model.findings import flag, format_message, gather

FLOW_MAP_NEEDED = "flow_map_needed"
_FLOWS_NAMED = 5


def unfolded(causes: pl.DataFrame) -> pl.DataFrame:
    """Make a draft finding for each `source`, `indicator` and `flow_name` of a batch.

    Its message is only the flow's name. `folded` joins the drafts of all batches and words them, so
    that what is said does not depend on how the products were divided.
    """
    where = {"file": pl.col("source"), "subject": pl.col("indicator")}
    return flag(causes, "warning", FLOW_MAP_NEEDED, pl.col("flow_name"), **where)


def folded(findings: pl.DataFrame) -> pl.DataFrame:
    """Join the drafts of `unfolded` among a company's findings, and put them into words."""
    is_unfolded = pl.col("check") == FLOW_MAP_NEEDED
    names = format_message("'{}'", "message").unique().sort()
    rows = (
        findings.filter(is_unfolded)
        .group_by("company", "file", "subject")
        .agg(names=names.head(_FLOWS_NAMED).str.join(", "))
        .sort("file", "subject")
    )
    message = format_message(
        "Results for {} are understated, because the method does not know flows of this source, "
        "above all {}. Name their equivalents in a flow map, under `flow_maps` in study.yaml, or "
        "bind other datasets. `cradleline findings STUDY --check unknown_flow --all` lists the "
        "flows with their UUIDs.",
        "subject",
        "names",
    )
    return gather([findings.filter(~is_unfolded), flag(rows, "warning", FLOW_MAP_NEEDED, message)])
