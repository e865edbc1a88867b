"""What `cradleline explain` prints."""

import polars as pl

from cradleline.cli.output.text import line


def print_explanation(
    lines: pl.DataFrame,
    figure: str,
    limit: int,
    illustrative: bool,
    understated: str | None = None,
    unit: str | None = None,
) -> None:
    """Print the largest lines of a figure, those without a value, and their sum."""
    known = lines.drop_nulls("contribution")
    for row in (
        *known.head(limit).iter_rows(named=True),
        *lines.filter(pl.col("contribution").is_null()).iter_rows(named=True),
    ):
        value = "no value" if row["contribution"] is None else f"{row['contribution']:.6g}"
        where = " ".join(
            filter(
                None, dict.fromkeys([row["stage"], row["module"], row["plant_id"], row["location"]])
            )
        )
        line(
            f"{value:>13}  {row['activity']}, {row['amount']:.6g} {row['unit']}  ({where})", "bold"
        )
        citation = row["citation"] or f"section {row['section']}"
        line(f"{'':15}{row['rule']}, {citation}; from {row['source'] or 'the rulebook'}")
        dataset = " ".join(
            filter(None, [row["dataset"] or "no dataset", row["version"], row["adapted"]])
        )
        if row["contribution"] is not None and row["dataset_amount"] is not None:
            dataset += f": {row['dataset_amount']:.6g} {row['dataset_unit']}"
            dataset += f" × {row['per_dataset_unit']:.6g}"
        line(f"{'':15}{dataset}")
    if (rest := known.slice(limit)).height:
        line(
            f"{rest['contribution'].sum():>13.6g}  {rest.height:,} smaller lines; raise --limit "
            f"to see them",
            "bold",
        )
    doubt = "" if known.height == lines.height else ", without the lines that have no value"
    line(f"{known['contribution'].sum():>13.6g}  = {figure}{doubt}", "bold")
    if unit:
        line(f"All amounts are per {unit}.")
    if understated:
        line(f"This figure is understated. {understated}", "yellow")
    if illustrative:
        line("Illustrative data: these results say nothing about real products.", "bold yellow")
