"""The notice that tells how a run has ended."""

from pathlib import Path
from typing import NamedTuple, Self

from cradleline.model.errors import CradlelineError
from cradleline.runtime.published.reader import PublishedRun

FAILED, HELD, PUBLISHED = (f"cradleline.run.{each}" for each in ("failed", "held", "published"))
MIRROR_FAILED = "cradleline.mirror.failed"


class Notice(NamedTuple):
    """A message on how a run has ended, as a webhook or a Prefect event carries it."""

    event: str
    study: str
    run_id: str | None
    text: str
    """The message in words. Chat programs show a field that is named `text`."""

    @classmethod
    def of_failure(cls, study: Path, error: Exception) -> Self:
        """Return the notice of a run that has failed with an error."""
        why = str(error) if isinstance(error, CradlelineError) else repr(error)
        return cls(FAILED, study.name, None, f"{study.name}: the run has failed. {why}")

    @classmethod
    def of_crash(cls, study: Path, flow_run: str, why: str | None) -> Self:
        """Return the notice of a killed run. `flow_run` is its name in Prefect."""
        text = (
            f"{study.name}: the run has crashed. Prefect calls it {flow_run}, and says: {why} "
            "The next run starts as scheduled, or sooner with `cradleline run STUDY`."
        )
        return cls(FAILED, study.name, None, text)

    @classmethod
    def of_lost_schedule(cls, study: Path) -> Self:
        """Return the notice that `serve` has ended with an error."""
        text = (
            f"{study.name}: `cradleline serve` has ended with an error, so no scheduled run takes "
            "place. See its log, and start it again."
        )
        return cls(FAILED, study.name, None, text)

    @classmethod
    def of_run(cls, study: Path, run: PublishedRun) -> Self:
        """Return the notice of a run that is published or held."""
        what = "is published."
        if run.held:
            what = (
                f"is held for approval. {run.held[0]} See `cradleline diff STUDY latest "
                f"{run.run_id}`, then `cradleline approve STUDY`."
            )
        text = f"{study.name}: run {run.run_id} {what}"
        return cls(HELD if run.held else PUBLISHED, study.name, run.run_id, text)

    @classmethod
    def of_mirror(cls, study: Path, run: PublishedRun, error: CradlelineError) -> Self:
        """Return the notice that the mirror could not be updated after a run."""
        text = (
            f"{study.name}: the mirror has failed after run {run.run_id}. {error} The runs are "
            "safe in the workdir. The next run tries again, and so does `cradleline mirror STUDY`."
        )
        return cls(MIRROR_FAILED, study.name, run.run_id, text)
