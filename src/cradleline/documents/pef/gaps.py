"""The limitations and data gaps of a study, as the public part may tell them."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import (
    Block,
    Bullets,
    Paragraph,
    Reference,
    Section,
    Table,
    Text,
)
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.rules import stated
from cradleline.documents.pef.wording import indicator_listing, listing, source_of
from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.model.folding import counted
from cradleline.model.understated import UNDERSTATED

NO_GAPS = "No process is left out for lack of data."


def _processes(count: int) -> str:
    return "1 process" if count == 1 else f"{count} processes"


def _named_gaps(data: ReportData) -> pl.DataFrame:
    """Give each gap its public `name`, which is null if it could be an ingredient or a meter."""
    names = stated(data.rules.public_gaps, {})
    name = pl.col("activity").replace_strict(names, default=None, return_dtype=pl.String)
    return data.subject["gaps"].with_columns(name=name)


def _not_compliant(data: ReportData) -> Iterator[str]:
    """Count the datasets that are not EF-compliant, which the PEFCRs treat as data gaps."""
    rows = data.subject["data_quality"].filter(~pl.col("compliant"))
    if rows.is_empty():
        return
    text = f"The study uses {counted(rows['dataset'].n_unique(), 'dataset')} without EF compliance"
    if not rows["share"].has_nulls():
        share = words.percent(float(rows["share"].sum()))
        text += f", with {share} of all processes' contributions to the score without toxicity"
    yield f"{text}."


def in_short(data: ReportData) -> str:
    """Sum up the data gaps in a sentence or two."""
    gaps = _named_gaps(data)
    text = NO_GAPS
    if not gaps.is_empty():
        stages = [each for each in data.subject.rulebook.stage_names if each in gaps["stage"]]
        text = f"The results lack {_processes(gaps['activity'].n_unique())} of unknown impact"
        where = "stage" if len(stages) == 1 else "stages"
        text += f", in {where} {listing(stages)}." if stages else "."
    return " ".join([text, *_not_compliant(data)])


def _left_out(data: ReportData) -> Block:
    gaps, rows = _named_gaps(data), []
    if gaps.is_empty():
        return Paragraph(NO_GAPS)
    for stage in dict.fromkeys([*data.subject.rulebook.stage_names, *gaps["stage"]]):
        own = gaps.filter(pl.col("stage").eq_missing(stage))
        names = own["name"].drop_nulls().to_list()
        if unnamed := own["name"].null_count():
            names.append(f"{_processes(unnamed)} that the confidential part names")
        rows += [(data.stage_name(stage) if stage else "Any stage", name) for name in names]
    return Table("Processes that the results leave out", ["Stage", "Left out"], rows)


def _of_datasets(data: ReportData) -> Iterator[str]:
    subject = data.subject
    proxies = subject["inventory"].filter("proxy")["activity"].n_unique()
    if proxies:
        yield (
            f"Proxy datasets stand in for {_processes(proxies)}. The confidential part marks them "
            "in its list of datasets."
        )
    else:
        yield "No dataset is marked as a proxy."
    yield from _not_compliant(data)
    verdicts = dict(subject["conformance"].select("check", "verdict").rows())
    if verdicts.get("expired_datasets", "pass") != "pass":
        yield "Some datasets are past their validity. The confidential part names them."
    if subject.takes_starter_bindings:
        yield (
            "Some datasets were chosen by Cradleline's starter bindings, which are model-labelled: "
            "a language model matched them to the activities. The confidential part lists them, "
            "for the verifier to check."
        )
    if subject.takes_generic_indicators:
        yield (
            "Some datasets, such as suppliers' carbon footprints, state only part of the "
            "indicators. The others are taken from generic datasets, which the confidential part "
            "names."
        )


def _of_study(data: ReportData) -> Iterator[Text]:
    subject, manifest = data.subject, data.subject.run.manifest
    if manifest["illustrative"]:
        yield "The data is illustrative, so the results say nothing about a real product."
    if data.verifier is None:
        yield "The study has not been verified."
    expiry = subject.rulebook.valid_until
    if expiry and expiry.isoformat() < manifest["settings"]["report_date"]:
        yield f"The rulebook expired on {expiry}, before the date of this report."
    footprints = subject["footprints"]
    kinds = {
        "No result can be given for {}, because data is missing.": ~pl.col("complete"),
        "The results are understated for {}.": pl.col(UNDERSTATED).is_not_null(),
    }
    for sentence, applies in kinds.items():
        if indicators := footprints.filter(applies)["indicator"].to_list():
            names = indicator_listing(indicators)
            yield sentence.format("any category" if len(indicators) == len(footprints) else names)
    if cut_off := data.details.text("cut_off"):
        yield f"On what its plant data leaves out, the company states: {cut_off}"
    yield from _of_datasets(data)
    inventory = data.kept.inventory
    if inventory and (inventory.results_only or inventory.shortfall):
        yield ["The list of elementary flows is incomplete, as ", Reference("flows"), " explains."]
    if data.intervals.rows:
        yield f"{data.intervals.caveat} The results are potential impacts."
    else:
        yield "The study gives no range of uncertainty. Its results are potential impacts."


def limitations(data: ReportData) -> Section:
    """List the limitations of this study and of its rulebook, the gaps and doubtful datasets."""
    blocks: list[Block] = [Section("Limitations of this study", [Bullets(list(_of_study(data)))])]
    if general := data.rules.limitations:
        listed: list[Block] = [Bullets(general.value), Paragraph(source_of(general), quiet=True)]
        blocks.append(Section("Limitations of every study under this rulebook", listed))
    gaps = [_left_out(data)]
    if (doubts := doubtful_datasets(data.subject)).rows:
        gaps.append(Table.of(doubts))
    blocks.append(Section("Gaps in the data", gaps))
    return Section("Limitations and data gaps", blocks, "limitations")
