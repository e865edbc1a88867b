"""The files that an aggregated dataset becomes in each format."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cradleline.documents.exchange.lcax import lcax_file
from cradleline.documents.exchange.openepd import openepd_file
from cradleline.documents.exports.remarks import Remarks, ilcd_warnings
from cradleline.documents.ilcd.disaggregated import disaggregated_zip
from cradleline.documents.ilcd.epd import epd_zip
from cradleline.documents.ilcd.lci import lci_zip
from cradleline.documents.ilcd.profile import validity
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.catalog.methods import Method
from cradleline.model.files import as_parquet
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import as_tables

Files = Iterator[tuple[Path, bytes]]

_EPD_WRITERS = {"openepd": openepd_file, "lcax": lcax_file}


@dataclass(frozen=True)
class Format:
    """The format that an export writes, with the remarks on what it has written so far."""

    name: str | None = None
    """`ilcd`, `openepd` or `lcax`. None stands for Parquet tables together with ILCD."""
    remarks: Remarks = field(default_factory=Remarks)

    def holds(self, method: Method) -> bool:
        """Tell whether the format can hold results of that method."""
        return not (self.name in _EPD_WRITERS and method.is_ef)

    def refusal(self) -> UnwritableError:
        """Return the error for a choice of results of which the format can hold none."""
        return UnwritableError(
            f"The format {self.name} holds only EPDs, and none of the chosen results is one. "
            "Export a PEF result in the format ilcd or pact."
        )

    def files(self, dataset: Aggregated, folder: Path, stem: str) -> Files:
        """Yield the path and content of each of a dataset's files, which are named after `stem`."""
        if self.name in _EPD_WRITERS:
            made = _EPD_WRITERS[self.name](dataset)
            self.remarks.add(dataset.name, made.remarks)
            yield folder / f"{stem}.{self.name}.json", made.encoded()
            return
        if self.name is None:
            for table, rows in as_tables(dataset).items():
                yield folder / stem / f"{table}.parquet", as_parquet(rows)
        yield from self._archives(dataset, folder, stem)

    def _archives(self, dataset: Aggregated, folder: Path, stem: str) -> Files:
        self.remarks.add(dataset.name, ilcd_warnings(dataset))
        if not dataset.method.is_ef:
            if assumption := validity(dataset).assumption:
                self.remarks.add(dataset.name, [assumption])
            yield folder / stem / "ilcd-epd.zip", epd_zip(dataset)
        if dataset.method.is_ef or dataset.lacks is None:
            yield folder / stem / "ilcd.zip", lci_zip(dataset)
        if dataset.parts:
            yield folder / "confidential" / f"{stem}.level-1.zip", disaggregated_zip(dataset)
