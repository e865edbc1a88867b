"""An EPD's results by module, as an openEPD document."""

from collections.abc import Iterable, Iterator

from cradleline.documents import words
from cradleline.documents.exchange import epd
from cradleline.documents.exchange.files import ExchangeFile, Json, without_blanks
from cradleline.documents.exchange.verification import Verification
from cradleline.documents.ilcd.epd import epd_uuid
from cradleline.documents.ilcd.process import Subject
from cradleline.documents.ilcd.results import DEFAULT, Amount, by_module, scenarios, with_gwp_ghg
from cradleline.documents.ilcd.values import text
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import number_of_version

_NAMES = epd.vocabulary("openepd")
_GROUPS = ("impacts", "resource_uses", "output_flows")
_FIELDS = {name: field for group in _GROUPS for name, field in _NAMES[group].items()}
_END_OF_LIFE = ("C1", "C2", "C3", "C4", "D")
_LONGEST_NAME, _LONGEST_SCENARIO, _LONGEST_DESCRIPTION = 200, 40, 2000
_LONGEST_SERVICE_LIFE = 100


def _of_scenario(amounts: Iterable[Amount], scenario: str) -> dict[tuple[str, str], float]:
    """Give a scenario's value for each indicator and module."""
    own = (amount for amount in amounts if amount.scenario in (None, scenario))
    return {(amount.indicator, amount.module): amount.value for amount in own}


def _end_of_life_scenarios(dataset: Aggregated, amounts: list[Amount]) -> list[str]:
    """List the further scenarios that differ from the base case only in modules C and D."""
    earlier = [amount for amount in amounts if amount.module not in _END_OF_LIFE]
    base_case = _of_scenario(earlier, DEFAULT)
    return [name for name in scenarios(dataset)[1:] if _of_scenario(earlier, name) == base_case]


def _measurements(amounts: Iterable[Amount], scenario: str, unit: str) -> Json:
    return {
        module.replace("A1-A3", "A1A2A3"): {"mean": value, "unit": unit}
        for (_, module), value in _of_scenario(amounts, scenario).items()
    }


def _scope_set(amounts: list[Amount], unit: str, alternatives: list[str]) -> Json:
    """Arrange one indicator's results. The modules hold the base case, so its likelihood is 1."""
    scope_set = _measurements(amounts, DEFAULT, unit)
    at_end = [amount for amount in amounts if amount.module in _END_OF_LIFE]
    if alternatives and at_end:
        scope_set["C_scenarios"] = [
            {
                "name": text(words.variant_name(name), _LONGEST_SCENARIO),
                "likelihood": 1.0 if name == DEFAULT else 0.0,
                **_measurements(at_end, name, unit),
            }
            for name in (DEFAULT, *alternatives)
        ]
    return scope_set


def _results(dataset: Aggregated, amounts: list[Amount], alternatives: list[str]) -> Json:
    groups: Json = {group: {} for group in _GROUPS}
    for group in _GROUPS:
        for name, field in _NAMES[group].items():
            if own := [amount for amount in amounts if amount.indicator == name]:
                unit = _NAMES["units"][dataset.method.indicators[name].unit]
                groups[group][field] = _scope_set(own, unit, alternatives)
    return groups | {"impacts": {_NAMES["methods"][dataset.method.id]: groups["impacts"]}}


def _remarks(dataset: Aggregated, amounts: list[Amount], alternatives: list[str]) -> Iterator[str]:
    plain_unit = f"{dataset.quantity:.12g} {words.unit_name(dataset.reference_unit)}"
    if dataset.unit != plain_unit:
        yield (
            f"openEPD gives the unit as {plain_unit}. Only the discussion says that it is "
            f"{dataset.unit}."
        )
    for name, expected in _NAMES["expects_other_unit"].get(dataset.method.id, {}).items():
        if any(amount.indicator == name for amount in amounts):
            yield (
                f"{name} is written in its own unit, {dataset.method.indicators[name].unit}, "
                f"although openEPD expects {expected}. A reader has to heed the unit."
            )
    yield from epd.indicators_left_out("openEPD", amounts, _FIELDS)
    yield from epd.scenarios_left_out(
        "An openEPD scenario can differ only in modules C and D",
        (name for name in scenarios(dataset)[1:] if name not in alternatives),
    )


def _mass(kg: float | None) -> Json | None:
    return None if kg is None else {"qty": kg, "unit": "kg"}


def _cut(typed: str | None, limit: int = _LONGEST_NAME) -> str | None:
    return None if typed is None else text(typed, limit)


def _organisation(name: str | None) -> Json | None:
    return None if name is None else {"name": _cut(name)}


def _declaration(dataset: Aggregated) -> Json:
    """Give the fields that rest on the company's entries. A blank entry gives no field."""
    entries, life = dataset.profile.entries, dataset.profile.service_life_years
    issued, valid_until = entries.get("issue_date"), entries.get("valid_until")
    stated = Verification.of(entries)
    third_party = "; ".join(stated.verifiers) if stated and stated.is_external else None
    return {
        "manufacturer": _organisation(entries.get("owner", dataset.owner)),
        "program_operator": _organisation(entries.get("programme_operator")),
        "third_party_verifier": _organisation(third_party),
        "program_operator_doc_id": _cut(entries.get("declaration_number")),
        "date_of_issue": f"{issued}T00:00:00Z" if issued else None,
        "valid_until": f"{valid_until}T23:59:59Z" if valid_until else None,
        "product_sku": _cut(entries.get("product_code")),
        "product_description": _cut(entries.get("description"), _LONGEST_DESCRIPTION),
        "product_usage_description": entries.get("application"),
        "manufacturing_description": entries.get("manufacturing"),
        "product_service_life_years": life if life and life <= _LONGEST_SERVICE_LIFE else None,
    }


def openepd_file(dataset: Aggregated) -> ExchangeFile:
    """Build the openEPD file of an EPD, per its declared unit.

    It has no `id`, which only an openEPD registry can assign.
    """
    dataset = with_gwp_ghg(dataset)
    amounts = list(by_module(dataset))
    alternatives = _end_of_life_scenarios(dataset, amounts)
    remarks = list(_remarks(dataset, amounts, alternatives))
    ref, properties = Subject.of(dataset, epd_uuid(dataset.uuid)).ref, dataset.properties
    document = {
        "doctype": "openEPD",
        "openepd_version": _NAMES["version"],
        "alt_ids": {"cradleline": ref.uuid},
        "version": number_of_version(dataset.version),
        "language": "en",
        "product_name": _cut(ref.name),
        **_declaration(dataset),
        "declared_unit": {"qty": dataset.quantity, "unit": dataset.reference_unit},
        "kg_per_declared_unit": _mass(properties.get("reference_flow_kg")),
        "kg_C_biogenic_per_declared_unit": _mass(properties.get("biogenic_carbon_in_product_kg")),
        "lca_discussion": epd.comment(dataset, remarks),
        **_results(dataset, amounts, alternatives),
    }
    return ExchangeFile(without_blanks(document), remarks)
