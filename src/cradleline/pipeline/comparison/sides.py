"""The two runs that are compared, with the inputs that the warehouse keeps for them."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from cradleline.model.errors import CradlelineError
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validate import ValidatedOwners, validated_owners
from cradleline.runtime.cache import Cache
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.software import software
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.study.published import plug_in_checksums


@dataclass
class Side:
    """One of the two runs that are compared."""

    folder: Path
    software: str
    inputs: Inputs | None
    """The run's inputs, or None if the warehouse no longer has them."""
    plug_ins: Mapping[str, str]
    """The checksum that each installed rulebook had in that run."""

    def made_with(self, rulebook: str) -> tuple[str, str | None]:
        """The checksums of the code that calculated a rulebook's results in that run."""
        return self.software, self.plug_ins.get(rulebook)

    def is_repeatable(self, rulebook: str) -> bool:
        """Whether that code is the one that is installed now."""
        installed = plug_in_checksums(self.kept.study.origins.records())
        return self.made_with(rulebook) == (software(), installed.get(rulebook))

    @property
    def kept(self) -> Inputs:
        """The run's inputs, for a caller who knows that the warehouse has them."""
        assert self.inputs is not None
        return self.inputs

    @cached_property
    def validated(self) -> ValidatedOwners:
        """What this software's validation finds in the run's inputs."""
        return validated_owners(self.kept)

    @cached_property
    def background(self) -> Background:
        """The run's datasets, as this software characterises them."""
        return Background(self.kept, self.validated[None].findings)


def compared_run(published: PublishedRun, store: RunStore, cache: Cache) -> Side:
    """Return a published run for a comparison, with its inputs if the warehouse still has them."""
    inputs = None
    with suppress(CradlelineError):
        inputs = Inputs.of(RunStore(store.db, published.run_id), cache)
    plug_ins = plug_in_checksums(published.manifest.get("rulebooks", {}))
    return Side(published.path, software(published.manifest["versions"]), inputs, plug_ins)
