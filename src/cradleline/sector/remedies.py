"""What the association's staff can do about each figure that is withheld.

The advice names members, so it is kept with their contributions and is never made public. A setting
is only advised after the rules have been applied again with it, and have freed the figure.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import polars as pl
import yaml

from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Flags
from cradleline.model.frames import conform
from cradleline.rulebooks.base import Stage
from cradleline.sector.clearance import DERIVED, FACTS, Clearance, cleared, further_companies
from cradleline.sector.comparisons import related
from cradleline.sector.contributions import Contributions, Figure
from cradleline.sector.exposure import CHANGED, JOINED, LEFT, Exposure
from cradleline.sector.guard import RELEASED, Guard
from cradleline.sector.history import Shown
from cradleline.sector.ledger import ADVICE, OF_MEMBERS
from cradleline.sector.shortfalls import shortfall
from cradleline.study.sector import Group, Sector

_MOST_TRIALS = 3
"""How often further members are added to a setting that has not freed every figure."""
_EVENTS = {JOINED: "has joined", LEFT: "has left", CHANGED: "has changed"}
_WAIT = (
    "Release it with a later year's data, when the changes of the other members have added up, or "
    "when more members have joined or left."
)


class Option(NamedTuple):
    """A change of the setting `sector`, and the names of the figures that are published with it."""

    remedy: str
    setting: Mapping[str, object]
    shown: set[str]


class Verdict(NamedTuple):
    """What the rules find for one group."""

    clearance: Clearance
    exposures: dict[Figure, list[Exposure]]
    """For each figure that is withheld because of an earlier release."""


def verdict(guard: Guard, rows: Flags, clearance: Clearance) -> Verdict:
    """Find the members behind each figure that a group withholds because of an earlier release."""
    figures = [figure for figure, reason in clearance.withheld.items() if reason == RELEASED]
    exposures: dict[Figure, list[Exposure]] = {}
    for more in set(map(further_companies, figures)):
        alike = [each for each in figures if further_companies(each) == more]
        exposures |= dict(zip(alike, guard.exposures(rows, alike, more), strict=True))
    return Verdict(clearance, exposures)


@dataclass(frozen=True)
class Case:
    """One group with all that the rules look at, so that they can be tried with other settings."""

    contributions: Contributions
    method: Method
    stages: Sequence[Stage]
    sector: Sector
    group: Group
    preceding: Sequence[Group]
    """The groups of the same rulebook that have priority over it."""
    released: Sequence[Shown]
    elsewhere: Sequence[Shown]

    @property
    def rows(self) -> Flags:
        """The rows of the contributions that count for the group."""
        return self.contributions.of(self.group, self.sector.left_out)

    def tried(self) -> Verdict:
        """Apply the rules to the group, after the preceding groups that bear on it."""
        left_out = self.sector.left_out
        elsewhere = [
            each
            if each.release
            else each._replace(rows=each.rows & ~each.contributions.left_out(left_out))
            for each in self.elsewhere
        ]
        guard = Guard(self.contributions, self.sector.confidentiality, self.released, elsewhere)
        # A group bears on this one if they overlap, or if a released group overlaps both.
        own = Shown(self.contributions, self.rows)
        linked = (own, *related(own, self.released))
        types = {name for each in linked for name in each.column("product_type")}
        for group in self.preceding:
            rows = self.contributions.of(group, left_out)
            if Shown(self.contributions, rows).column("product_type") & types:
                guard.record(rows, cleared(guard, rows, self.method, self.stages).shown)
        return verdict(guard, self.rows, cleared(guard, self.rows, self.method, self.stages))


def _most_exposed(exposures: Sequence[Exposure]) -> list[Exposure]:
    """Keep the closest estimate of each member, or all that name a member if none has an error."""
    named = [each for each in exposures if each.company is not None]
    chosen = sorted((e for e in named if e.error is not None), key=lambda each: each.error or 0.0)
    closest: dict[str | None, Exposure] = {}
    for each in chosen or named:
        closest.setdefault(each.company, each)
    return list(closest.values())


def _members(found: Verdict, event: str | None = None) -> set[str]:
    """Return the members to do something about: those of the totals, or else of any figure."""
    totals = [own for figure, own in found.exposures.items() if figure.name.startswith("total|")]
    return {
        each.company
        for own in totals or found.exposures.values()
        for each in _most_exposed(own)
        if each.company and event in (None, each.event)
    }


def leaving_out(case: Case, found: Verdict) -> Iterator[Option]:
    """Try the group without the members that have joined it."""
    if not (joined := _members(found, JOINED)):
        return
    left_out = {company: set(types) for company, types in case.sector.left_out.items()}
    own = case.contributions.rows.filter(pl.Series(case.rows), pl.col("company").is_in(joined))
    for company, product_type in own.select("company", "product_type").rows():
        left_out.setdefault(company, set()).add(product_type)
    listed = {company: sorted(types) for company, types in sorted(left_out.items())}
    trial = replace(case, sector=case.sector.model_copy(update={"left_out": listed}))
    if trial.rows.any():
        remedy = (
            f"Leave {_listed(joined)} out of this average until more members can enter it "
            "together. A member that is left out still gets its own results."
        )
        yield Option(remedy, {"left_out": listed}, trial.tried().clearance.shown)


def asking_consent(case: Case, found: Verdict) -> Iterator[Option]:
    """Try the group with the consent of the exposed members, and then of those that they hid."""
    rules, asked = case.sector.confidentiality, set[str]()
    for _ in range(_MOST_TRIALS):
        if not (further := _members(found)):
            return
        asked |= further
        consenting = sorted({*rules.consenting, *asked})
        changed = {"confidentiality": rules.model_copy(update={"consenting": consenting})}
        found = replace(case, sector=case.sector.model_copy(update=changed)).tried()
        remedy = (
            f"Get the written consent of {_listed(asked)} to a release from which a reader can "
            "estimate their output and results."
        )
        # The line replaces the study's own, so it repeats the limits that the study has set.
        own = rules.model_dump(mode="json", exclude_defaults=True)
        setting = {"confidentiality": own | {"consenting": consenting}}
        yield Option(remedy, setting, found.clearance.shown)


def _naming_successors(found: Verdict) -> list[dict[str, str | None]]:
    """Point to the setting `renamed`, if some members have left and others have joined."""
    left, joined = _members(found, LEFT), _members(found, JOINED)
    if not (left and joined):
        return []
    remedy = (
        f"If a member has only changed its name, from {_listed(left, 'or')} to "
        f"{_listed(joined, 'or')}, add `renamed: {{old name: new name}}` under `sector`."
    )
    return [{"remedy": remedy}]


def _listed(names: set[str], word: str = "and") -> str:
    *others, last = sorted(names)
    return f"{', '.join(others)} {word} {last}" if others else last


def _detail(exposures: Sequence[Exposure]) -> str | None:
    """Say who would be disclosed, beside which release, and how closely."""
    sentences = []
    for each in _most_exposed(exposures):
        closeness = "too few others have changed to hide that"
        if each.error is not None:
            within = max(each.error, 0.01)
            closeness = f"a reader could estimate that change to within about {within:.0%}"
        sentences.append(
            f"Since release {each.release}, {each.company} {_EVENTS[each.event]}, and {closeness}."
        )
    if exposures and not sentences:
        return "Several releases and groups together would leave too few companies over."
    return " ".join(sentences) or None


def _as_yaml(setting: Mapping[str, object]) -> str:
    """Write a setting as the one line that goes under `sector` in study.yaml."""
    line = yaml.safe_dump(dict(setting), default_flow_style=True, width=2**20, allow_unicode=True)
    return line.strip().removeprefix("{").removesuffix("}")


def advice(case: Case, found: Verdict) -> pl.DataFrame:
    """Return a row for each withheld figure of a group and each thing that would free it."""
    searches = [list(leaving_out(case, found)), list(asking_consent(case, found))]
    rows, rows_of_group, if_renamed = [], case.rows, _naming_successors(found)
    for figure, reason in found.clearance.withheld.items():
        if figure.name in FACTS and np.isnan(case.contributions[figure.name][rows_of_group]).any():
            continue  # The products do not have this property, so there is nothing to free.
        about = {"figure": figure.name, "indicator": figure.indicator, "reason": reason}
        freeing = (next((o for o in own if figure.name in o.shown), None) for own in searches)
        options = [each for each in freeing if each and reason in (RELEASED, DERIVED)]
        remedies: list[dict[str, str | None]] = [
            {"remedy": each.remedy, "setting": _as_yaml(each.setting)} for each in options
        ]
        if reason == RELEASED:
            about["detail"] = _detail(found.exposures[figure])
            remedies += [*if_renamed, {"remedy": _WAIT}]
        elif not remedies:
            group = Shown(case.contributions, rows_of_group)
            remedies.append({"remedy": shortfall(group, figure, reason, case.sector)})
        rows += [about | each for each in remedies]
    return conform(pl.DataFrame(rows, infer_schema_length=None), OF_MEMBERS[ADVICE])
