"""Independent readers of exported PACT, openEPD and LCAx files."""

import json
import re
from functools import cache

import jsonschema
import pytest
import yaml

from support.shared import SHARED

_PACT_SCHEMA = SHARED / "formats/schemas/pact/pact-v3-openapi.yaml"
_DECIMAL = re.compile(r"[+-]?\d+(\.\d+)?")


@cache
def _components():
    return yaml.safe_load(_PACT_SCHEMA.read_text("utf-8"))["components"]


def assert_valid_footprint(document):
    """Also checks what the schema lets pass: unknown keys, exponents and signs.

    Skips the test where the schema is absent, so call it last.
    """
    if not _PACT_SCHEMA.is_file():
        pytest.skip("../shared, with the PACT schema, is absent")
    schema = {"$ref": "#/components/schemas/ProductFootprint", "components": _components()}
    validator = jsonschema.Draft202012Validator(schema, format_checker=jsonschema.FormatChecker())
    assert [error.message for error in validator.iter_errors(document)] == []
    schemas = _components()["schemas"]
    assert set(document) <= set(schemas["ProductFootprint"]["properties"])
    for name, value in document["pcf"].items():
        field = schemas["CarbonFootprint"]["properties"][name]
        if field.get("format") == "decimal":
            assert _DECIMAL.fullmatch(value), name
            assert field.get("x-comment") != ">= 0" or float(value) >= 0, name
            assert field.get("x-comment") != "<= 0" or float(value) <= 0, name


def read_openepd(content):
    """The file as the package's object. Only `openepd.api` would use the network."""
    from openepd.model.epd import Epd

    return Epd.model_validate_json(content)


def read_lcax(content):
    """All that the package has understood of the file, as it writes that out again."""
    import lcax

    return json.loads(lcax.EPD.loads(content.decode()).dumps())
