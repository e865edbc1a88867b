"""The opening of a PEF report: the two main results, what causes them, and what they lack."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from cradleline.documents import words
from cradleline.documents.layout import (
    Blank,
    Block,
    Bullets,
    Callout,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Reference,
    Section,
    Strong,
    Table,
    Text,
    bar_chart,
)
from cradleline.documents.pef import contributions, gaps, interpretation
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.wording import DATA_GAP, INCOMPLETE, indicator_listing
from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.documents.uncertainty.wording import INTERVAL
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.understated import UNDERSTATED

_PER_UNIT = "per functional unit"


class _Headline(NamedTuple):
    """One of the two main results, per functional unit. Its value is None if it is incomplete."""

    label: str
    value: float | None
    indicator: str
    unit: str
    is_understated: bool

    def per(self, amount: float) -> str:
        """Write the result divided by an amount, such as the reference flow."""
        if self.value is None:
            return INCOMPLETE
        return words.result(self.value / amount, self.indicator)


def _headlines(data: ReportData) -> list[_Headline]:
    own, climate = data.assessment, data.climate
    score = _Headline(
        "Single score", own["single_score"], SINGLE_SCORE, words.SCORE_UNIT, bool(own[UNDERSTATED])
    )
    if climate is None:
        return [score]
    carbon = _Headline(
        "Carbon footprint",
        climate["value"] if climate["complete"] else None,
        climate["indicator"],
        climate["unit"],
        bool(climate[UNDERSTATED]),
    )
    return [carbon, score]


def _bases(data: ReportData) -> dict[str, float]:
    """Name each basis of the life cycle results, with how many of it a functional unit has."""
    bases = {_PER_UNIT: 1.0}
    if kg := data.assessment["reference_flow_kg"]:
        bases["per kg"] = kg
    return bases


def _with_gaps(data: ReportData, text: str) -> str:
    if data.assessment["status"] != "ok":
        return f"{text}, with missing data"
    return text if data.subject["gaps"].is_empty() else f"{text}, with data gaps"


def key_figures(data: ReportData) -> KeyFigures:
    """Show the carbon footprint and the single score, each per functional unit and per kg."""
    figures = [
        KeyFigure(
            _marked(each.label, is_understated=each.is_understated),
            each.per(amount),
            f"{each.unit} {basis}",
            _with_gaps(data, "Whole life cycle"),
            # The reference flow may be uncertain too, so an interval cannot be divided by it.
            data.intervals.beside_figure(each.indicator) if basis == _PER_UNIT else "",
        )
        for each in _headlines(data)
        for basis, amount in _bases(data).items()
    ]
    return KeyFigures(figures)


def _carbon_at_gate(data: ReportData) -> Iterator[Text]:
    """Give the other figure per kg, which customers ask for and the portfolio site shows."""
    if (climate := data.subject.carbon_footprint) and climate["complete"]:
        amount = words.quantity(climate["value"], climate["indicator"], climate["unit"])
        amount = _marked(f"{amount} per kg", is_understated=bool(climate[UNDERSTATED]))
        ending = ", and with data gaps." if climate["data_gap"] else "."
        yield [Strong("Cradle to gate. "), f"{amount}, with the packaging{ending}"]


def basis_of_figures(data: ReportData) -> str:
    """Say what the functional unit is, and how much product it takes."""
    text = f"The functional unit is {data.assessment['declared_unit_words']}."
    if kg := data.assessment["reference_flow_kg"]:
        text += f" It takes {words.number(kg)} kg of the product."
    return text


def warnings(data: ReportData) -> Iterator[Callout]:
    """Yield what a reader must know before using the figures."""
    subject = data.subject
    if not subject.is_complete:
        text = "Some results are incomplete. The confidential part says what they lack."
        yield Callout(text, "warning")
    if subject.understated:
        names = indicator_listing(subject.understated)
        and_score = ", and so the single score" if data.assessment[UNDERSTATED] else ""
        yield Callout(
            f"Understated: {names}{and_score}. The method does not know flows of the background "
            "data, so they count for nothing.",
            "warning",
        )
    if subject.left_out:
        yield Callout(subject.left_out, "warning")
    if doubtful_datasets(subject).rows:
        lead = "Some background datasets are doubtful, so the results may be wrong. See "
        yield Callout([lead, Reference("limitations"), "."], "warning")


def _marked(text: str, *, is_understated: bool) -> str:
    return f"{text} ({UNDERSTATED})" if is_understated and text != INCOMPLETE else text


def _at_gate(data: ReportData) -> tuple[list[str], str] | None:
    """Give the row and the note for cradle to gate, which runs of an earlier release lack."""
    climate = data.subject.carbon_footprint
    if climate is None:
        return None
    carbon, note = INCOMPLETE, "The figures up to the factory gate include the packaging"
    if climate["complete"]:
        carbon = words.result(climate["value"], climate["indicator"])
        packaging = words.quantity(climate["packaging"], climate["indicator"], climate["unit"])
        note += f", with {packaging}" if climate["packaging"] is not None else ""
    score = contributions.score_at_gate(data.subject)
    categories = contributions.weighted(data.subject, data.subject["cradle_to_gate"])
    row = [
        "Per kg, cradle to gate" + (", with data gaps" if climate["data_gap"] else ""),
        _marked(carbon, is_understated=bool(climate[UNDERSTATED])),
        _marked(
            INCOMPLETE if score is None else words.result(score, SINGLE_SCORE),
            is_understated=categories[UNDERSTATED].is_not_null().any(),
        ),
    ]
    return row, f"{note}."


def _main_results(data: ReportData) -> Table:
    """Tabulate the carbon footprint and the single score on each basis."""
    headlines, notes = _headlines(data), [basis_of_figures(data)]
    rows = [
        [
            _with_gaps(data, f"{basis.capitalize()}, whole life cycle"),
            *(_marked(each.per(amount), is_understated=each.is_understated) for each in headlines),
        ]
        for basis, amount in _bases(data).items()
    ]
    if data.intervals.headlines:
        ends = (data.intervals.ends(each.indicator) or words.MISSING for each in headlines)
        rows.insert(1, [f"Its {INTERVAL}", *ends])
        notes.append(data.intervals.caveat)
    if at_gate := _at_gate(data):
        rows.append(at_gate[0])
        notes.append(at_gate[1])
    header = ["Basis", *(f"{each.label}, {words.unit_name(each.unit)}" for each in headlines)]
    return Table("Main results", header, rows, notes)


def score_chart(
    data: ReportData, caption: str, points: dict[str, float], with_gaps: Collection[str] = ()
) -> Iterator[Block]:
    """Draw the parts of the single score, unless there is no score. Some may have data gaps."""
    if not points:
        return
    bars = []
    for name, value in points.items():
        text = words.result(value, SINGLE_SCORE)
        if name in with_gaps:
            text = f"{text}, with {DATA_GAP}" if value else DATA_GAP
        bars.append((name, value * words.MICROPOINTS_PER_POINT, text))
    marked = _marked(caption, is_understated=bool(data.assessment[UNDERSTATED]))
    yield bar_chart(marked, bars, f"{words.SCORE_UNIT} per functional unit")


def opening(data: ReportData) -> list[Block]:
    """Write what the cover says of the results: the figures, their main cause and their gaps."""
    points = list(_carbon_at_gate(data))
    points += [
        [Strong("Main contributors. "), sentence] for sentence in interpretation.largest_stage(data)
    ]
    points.append([Strong("Data gaps. "), gaps.in_short(data)])
    note = basis_of_figures(data)
    if data.intervals.headlines:
        note += f" {data.intervals.caveat}"
    return [
        key_figures(data),
        Paragraph(note, quiet=True),
        Bullets(points),
        *warnings(data),
    ]


def _main_points(data: ReportData) -> Iterator[Text]:
    if sentences := list(interpretation.main_contributors(data)):
        yield [Strong("Main contributors. "), " ".join(sentences)]
    yield [Strong("Data gaps. "), gaps.in_short(data), " See ", Reference("limitations"), "."]
    yield [Strong("Data quality. "), interpretation.data_quality(data)]
    claim = interpretation.comparative_claim(data, with_reasons=False)
    yield [Strong("Comparisons. "), claim, " See ", Reference("conformance"), "."]


def summary(data: ReportData) -> Section:
    """Write the summary: the main results, what causes them, and how far they can be used."""
    rulebook, by_stage = data.subject.rulebook, contributions.score_by_stage(data.subject)
    blocks: list[Block] = [
        Paragraph(
            f"This report gives the Product Environmental Footprint (PEF) of {data.product_name}, "
            f"made by {data.company_name}. It follows {rulebook.title}, with the impact assessment "
            f"method {rulebook.method().title}. The single score adds up the impact categories "
            f"after normalisation and weighting, in micropoints ({words.SCORE_UNIT})."
        ),
        _main_results(data),
        Bullets(list(_main_points(data))),
        *score_chart(
            data,
            "Single score by stage",
            {data.stage_name(stage): points for stage, points in by_stage.items()},
            [data.stage_name(stage) for stage in data.subject["gaps"]["stage"].drop_nulls()],
        ),
    ]
    if data.assessment["single_score"] is None:
        blocks.append(Blank("the single score (the results are incomplete)"))
    return Section("Summary", blocks, "summary")
