"""Which starter bindings serve a study, given the datasets that its sources hold."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.starters import Release, StarterName, standard_activities, starter
from cradleline.model.catalog.units import conversion, convert
from cradleline.model.findings import finding
from cradleline.model.frames import stack
from cradleline.model.tables.background import NO_DATASET
from cradleline.results.binding.bindings import CANDIDATES, Level, default_bindings
from cradleline.rulebooks.base import DefaultDataset
from cradleline.rulebooks.settings import STUDY_FILE

_KGKM_PER_TKM = convert(1, "tkm", "kgkm")


def _held(release: Release, shared: Datasets) -> pl.DataFrame:
    """The results that the study's sources hold of the release's datasets."""
    return shared.impacts.filter(pl.col("dataset").is_in(list(release.datasets())))


def _serves(release: Release, shared: Datasets, method: str) -> bool:
    if release.methods and method not in release.methods:
        return False
    return method in _held(release, shared)["method"]


@dataclass(frozen=True)
class StarterBindings:
    """The bindings to one release of a database, under one method."""

    release: Release
    shared: Datasets
    factors: Factors

    @classmethod
    def of(
        cls, names: Sequence[StarterName], shared: Datasets, factors: Factors
    ) -> "StarterBindings | None":
        """Choose the starter bindings of the release that serves the method, or return None.

        Databases are never mixed. One that is made for the method goes before one of inventories.
        """
        releases = (release for name in names for release in starter(name).releases)
        serving = [each for each in releases if _serves(each, shared, factors.method.id)]
        serving.sort(key=lambda release: not release.methods)
        return cls(serving[0], shared, factors) if serving else None

    def with_defaults(self, defaults: Mapping[str, DefaultDataset]) -> pl.DataFrame:
        """List all bindings below the study's. A default that no source holds is dropped."""
        usable = {
            activity: default
            for activity, default in defaults.items()
            if default.uuid == NO_DATASET or self._is_held(default.uuid)
        }
        others = default_bindings(usable).filter(~pl.col("dataset").is_in(self._absent_flows()))
        return stack([others, self._datasets(), self._gaps()], CANDIDATES)

    def _is_held(self, dataset: str) -> bool:
        return self.shared.find(dataset, self.factors.method.id) is not None

    def _absent_flows(self) -> list[str]:
        """The standard flows that the method's package lacks.

        Without any package, the remedy is to add it, so no emission becomes a gap.
        """
        if not self.factors.loaded:
            return []
        unknown = direct_flows().filter(~pl.col("uuid").is_in(self.factors.flows["flow"].implode()))
        return [uuid for uuid in unknown["uuid"] if not self._is_held(uuid)]

    def _datasets(self) -> pl.DataFrame:
        per_tkm = conversion(pl.col("unit"), pl.lit("tkm")) == 1
        per_1000_tkm = self.shared.catalogue.filter(per_tkm, reference_amount=_KGKM_PER_TKM)
        rows = []
        for row in self.release.rows():
            words = [f"'{row['name']}'.", row["comment"]]
            if row["misdeclared_freight"] and row["dataset"] in per_1000_tkm["dataset"]:
                row["factor"] = _KGKM_PER_TKM
                words.append("Its values for 1000 t*km are read as those of 1000 kg*km.")
            rows.append(row | {"comment": " ".join(filter(None, words))})
        return pl.DataFrame(rows, infer_schema_length=None).with_columns(
            level=Level.STARTER, starter=pl.lit(self.release.title)
        )

    def _gaps(self) -> pl.DataFrame:
        explained = {activity: gap for gap in self.release.gaps for activity in gap.activities}
        rows = []
        for activity in standard_activities():
            gap = explained.get(activity)
            rows.append((activity, gap and gap.includes, gap and gap.comment))
        schema = dict.fromkeys(["activity", "includes", "comment"], pl.String)
        return pl.DataFrame(rows, schema, orient="row").with_columns(
            dataset=pl.lit(NO_DATASET), level=Level.STARTER_GAP, starter=pl.lit(self.release.title)
        )


def _is_among_sources(release: Release, shared: Datasets) -> bool:
    if shared.catalogue.is_empty():
        return False
    return shared.catalogue["dataset"].is_in(list(release.datasets())).any()


def _why_idle(name: StarterName, shared: Datasets, unserved: Sequence[str]) -> str | None:
    """Why the starter binds nothing for the study's methods that have no other starter."""
    database = starter(name)
    releases = " or ".join(
        f"{each.title} for {', '.join(each.methods)}" if each.methods else each.title
        for each in database.releases
    )
    present = [each for each in database.releases if _is_among_sources(each, shared)]
    if not present:
        return (
            f"No source holds the datasets of the starter bindings {name}, so they bind nothing. "
            f"Add {releases} to `sources`. Another release has other UUIDs: bind its datasets with "
            "`cradleline bind`."
        )
    if not unserved:
        return None
    idle = f"The starter bindings {name} bind nothing under {', '.join(unserved)}."
    if any(not each.methods for each in present):
        return f"{idle} Add the method's reference package to `sources`, with its `method`."
    return (
        f"{idle} They need {releases}, and methods never mix. Choose the method and the release "
        "that go together, or bind other datasets with `cradleline bind`."
    )


def about_starters(
    names: Sequence[StarterName], shared: Datasets, chosen: Mapping[str, StarterBindings | None]
) -> Iterator[pl.DataFrame]:
    """Warn about each starter that binds nothing. `chosen` has those in use, by method."""
    in_use = [each.release for each in chosen.values() if each]
    for name in dict.fromkeys(names):
        unserved = [method for method, own in chosen.items() if own is None]
        if any(release in in_use for release in starter(name).releases):
            # A study may well take its EPDs from one database, and its PEF results from another.
            is_for_epds = all(release.methods for release in starter(name).releases)
            unserved = [each for each in unserved if methods()[each].is_ef != is_for_epds]
        if message := _why_idle(name, shared, unserved):
            where = {"file": STUDY_FILE, "column": "starter_bindings", "subject": name}
            yield finding("warning", "starter_not_used", message, **where)
