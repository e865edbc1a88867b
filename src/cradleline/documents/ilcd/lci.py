"""An aggregated dataset as an ILCD 1.1 process of the type "LCI result"."""

from cradleline.documents.ilcd.elements import Element, english, reference
from cradleline.documents.ilcd.inventory import Flows, renamed_flows
from cradleline.documents.ilcd.package import Package
from cradleline.documents.ilcd.process import PROCESS, Subject, process, product_flow
from cradleline.documents.ilcd.quality import incomplete, modelling
from cradleline.documents.ilcd.results import left_out, totals
from cradleline.documents.ilcd.values import number, own_uuid
from cradleline.results.aggregation.dataset import Aggregated


def _result(package: Package, dataset: Aggregated, indicator: str, value: float) -> Element:
    e, own = PROCESS, dataset.method.indicators[indicator]
    method = package.method(dataset.method, indicator, own.names[0] if own.names else indicator)
    return e.LCIAResult(
        reference(e, "referenceToLCIAMethodDataSet", method),
        e.meanAmount(number(value, indicator)),
        english(e, "generalComment", f"{own.unit}, by {dataset.method.title}"),
    )


def lci_zip(dataset: Aggregated) -> bytes:
    """Return the ILCD archive of a dataset, with its inventory and its total results."""
    package, subject = Package(), Subject.of(dataset, own_uuid(dataset.uuid))
    values, indicators = totals(dataset), dataset.method.indicators
    methods = [name for name, own in indicators.items() if own.uuid and not own.is_flow]
    written = [name for name in methods if name in values]
    gaps = incomplete(dataset.lacks)
    root = process(
        package,
        subject,
        product_flow(package, subject, dataset.properties),
        comment=[
            gaps,
            *dataset.notes,
            f"Its stored results are by {dataset.method.title}." if written else None,
            left_out("they have no result, which is not a zero", _but(methods, written)),
            left_out("no LCIA method dataset stands for them", _but(sorted(values), written)),
            renamed_flows(dataset.exchanges),
        ],
        modelling=modelling(package, dataset, "LCI result", gaps),
        exchanges=Flows(package, dataset.exchanges).exchanges(dataset.exchanges),
        results=(_result(package, dataset, name, values[name]) for name in written),
    )
    package.add(subject.ref, root)
    return package.zipped()


def _but(names: list[str], written: list[str]) -> list[str]:
    return [name for name in names if name not in written]
