"""Starter bindings: the standard activities, bound to the datasets of a free database.

The rows are in config/starter_bindings/. They are model-labelled; docs/guides/bindings.md describes
them.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, get_args

from pydantic import Field

from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.resources import config

StarterName = Literal["elcd-3.2", "oekobaudat"]
STARTER_NAMES: tuple[StarterName, ...] = get_args(StarterName)

_TREATMENTS = ("landfill", "incineration", "recycling", "sorting", "combustion")


class _Dataset(Frozen):
    dataset: str
    name: str


class _Binding(_Dataset):
    activities: tuple[str, ...]
    countries: dict[str, _Dataset] = Field(default_factory=dict)
    """Datasets that take the place of the general one in these countries."""
    factor: float | None = None
    factor_unit: str | None = None
    utilisation: float | None = None
    includes: str | None = None
    module: str | None = None
    misdeclared_freight: bool = False
    proxy: bool = False
    comment: str | None = None


class _Gap(Frozen):
    activities: tuple[str, ...]
    includes: str | None = None
    comment: str


class Release(Frozen):
    """The bindings to one release of a database."""

    title: str
    methods: tuple[str, ...] = ()
    """The methods for which it states results. A database of inventories lists none."""
    bindings: tuple[_Binding, ...]
    gaps: tuple[_Gap, ...] = ()

    def rows(self) -> Iterator[dict[str, Any]]:
        """One per activity and location, with the columns of a binding and the dataset's `name`."""
        for binding in self.bindings:
            cells = binding.model_dump(exclude={"activities", "countries"})
            for activity in binding.activities:
                yield cells | {"activity": activity, "location": None}
                for country, dataset in binding.countries.items():
                    yield cells | dataset.model_dump() | {"activity": activity, "location": country}

    def datasets(self) -> set[str]:
        """The UUIDs that it binds."""
        return {row["dataset"] for row in self.rows()}


class Starter(Frozen):
    """One file of starter bindings."""

    title: str
    labelled: Literal["model-labelled"]
    source: str
    releases: tuple[Release, ...]


@cache
def starter(name: StarterName) -> Starter:
    """The starter bindings that study.yaml calls by that name."""
    return Starter.model_validate(config(f"starter_bindings/{name}.yaml"))


@cache
def standard_activities() -> tuple[str, ...]:
    """Every activity for which starter bindings hold either a dataset or a named gap.

    These are the vocabulary's activities, and the names that the rulebooks derive from them.
    """
    names = direct_flows()["activity"].to_list()
    for entry in entries().values():
        is_biocide = entry.kind == "substance"
        names.append(f"{entry.activity}_to_water" if is_biocide else entry.activity)
        if entry.kind in ("material", "packaging") and not entry.activity.endswith("_recycled"):
            names.append(f"{entry.activity}_recycled")
    materials = config("materials.yaml")["materials"]["value"]
    for family in sorted({material["family"] for material in materials.values()}):
        names += [f"{treatment}_{family}" for treatment in _TREATMENTS]
        names.append(f"incineration_{family}_benefit")
    return tuple(dict.fromkeys(names))
