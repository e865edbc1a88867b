"""What the association's staff is told about the sector averages that are withheld."""

import polars as pl

from cradleline.cli.output.text import line
from cradleline.model.catalog.names import indicator_in_sentence
from cradleline.model.folding import counted

_KINDS = {"total": "mean", "spread": "spread", "stage": "result"}
_COLUMNS = {"supplied_kg": "market_share", "volume_m3": "density_kg_per_m3"}
"""The published column that each of these sums is the basis of."""
_NAMES_SHOWN = 3


def _what(rows: pl.DataFrame) -> str:
    """Name the figures of some rows of the advice, such as "the mean for 19 indicators"."""
    kind = pl.col("figure").str.split("|").list.first()
    kinds = rows.with_columns(kind=kind.replace_strict(_KINDS, default=None))
    phrases = []
    for (name,), own in kinds.group_by("kind", maintain_order=True):
        if name is None:
            phrases.append(", ".join(own["figure"].unique(maintain_order=True).replace(_COLUMNS)))
            continue
        indicators = own["indicator"].unique(maintain_order=True)
        which = counted(len(indicators), "indicator")
        if len(indicators) <= _NAMES_SHOWN:
            which = "; ".join(map(indicator_in_sentence, indicators))
        if name == _KINDS["stage"]:
            stages = own["figure"].str.split("|").list.get(1).unique(maintain_order=True)
            name = f"{name} in {'stage' if len(stages) == 1 else 'stages'} {', '.join(stages)}"
        phrases.append(f"the {name} for {which}")
    return ", and ".join(phrases)


def print_withheld(advice: pl.DataFrame) -> None:
    """Print why each group's figures are withheld, and what would free them."""
    if advice.is_empty():
        return
    line()
    line("For the staff only. What follows may name members, so do not pass it on.", "yellow")
    for (rulebook, group), of_group in advice.group_by("rulebook", "group", maintain_order=True):
        line(f"{group} under {rulebook}", "bold")
        for (reason,), rows in of_group.group_by("reason", maintain_order=True):
            line(f"  Withheld: {_what(rows)}. {reason}")
            for detail in rows["detail"].drop_nulls().head(1):
                line(f"    {detail}")
            for (remedy, setting), own in rows.group_by("remedy", "setting", maintain_order=True):
                frees_all = own["figure"].n_unique() == rows["figure"].n_unique()
                line(f"    - {remedy}" + ("" if frees_all else f" That frees {_what(own)}."))
                if setting:
                    line(f"      Set this under `sector` in study.yaml: {setting}")
    line()
