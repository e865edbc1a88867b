"""What a rulebook that is only YAML cannot ask for, because no code of its own would supply it."""

from collections.abc import Mapping
from fnmatch import fnmatchcase

from cradleline.model.parsing.yaml_models import Problems
from cradleline.model.tables.published import ASSESSMENTS
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.en15804.form.rulebook_file import RulebookFile
from cradleline.rulebooks.en15804.form.values import choose_from

PARAMETERS_OF_CORE = (
    "density_kg_per_m3",
    "service_life_years",
    "lambda_w_per_mk",
    "installation_loss",
    "conductivity_text",
    "conductivity_w_per_mk",
    "delivery_*",
    "wastage_*_kg",
    "installation_*_kg",
    "installation_transport_tkm",
    "installation_recovered_mj",
    "end_of_life_*_kg",
    "end_of_life_transport_tkm",
    "end_of_life_recovered_mj",
    "biogenic_carbon_in_*",
    "allocation_at_*",
    "default_*_text",
)
"""The parameters that every EPD can have, as a layout names them. * is a wildcard."""


def problems_without_code(form: RulebookFile, offered: Mapping[str, RulebookFile]) -> Problems:
    """Find the units and the parameters that nothing calculates.

    The core does the calculation, and so does the one of the `offered` rulebooks that the form
    names as `calculated_as`.
    """
    known = [*PARAMETERS_OF_CORE, *ASSESSMENTS.names]
    if form.calculated_as and form.calculated_as in offered:
        tables_of_code = offered[form.calculated_as].layout.all_tables()
        known += [row.parameter for table in tables_of_code for row in table.parameters]
    elif form.calculated_as:
        what = "a rulebook whose calculation another can use"
        yield ("calculated_as",), choose_from(form.calculated_as, offered, what)
    needs_code = "Only a rulebook with code can calculate its own reference flow. Remove this."
    if form.declared_unit.mass_by_rulebook:
        yield ("declared_unit", "mass_by_rulebook"), needs_code
    for position, unit in enumerate(form.further_units):
        if unit.mass_by_rulebook:
            yield ("further_units", position, "mass_by_rulebook"), needs_code
    lists = {"tables": form.layout.tables or (), "more_tables": form.layout.more_tables}
    for key, tables in lists.items():
        for position, table in enumerate(tables):
            for row, name in enumerate(each.parameter for each in table.parameters):
                if not any(fnmatchcase(name, pattern) for pattern in known):
                    hint = did_you_mean(name, known) or (
                        f" Choose a column of assessments, or {', '.join(PARAMETERS_OF_CORE)}."
                    )
                    path = ("layout", key, position, "parameters", row, "parameter")
                    yield path, f"No EPD has the parameter '{name}'.{hint}"
