"""What is kept of an ILCD source. Every table also has the `source` checksum.

`entry` numbers the files of a source, since UUID and version are not always unique within one.
"""

import polars as pl

from cradleline.model.frames import Schema

_IDENTITY: Schema = {
    "entry": pl.Int32,
    "member": pl.String,
    "uuid": pl.String,
    "version": pl.String,
    "name": pl.String,
}

ILCD_TABLES: dict[str, Schema] = {
    "process": {
        **_IDENTITY,
        "type": pl.String,
        "subtype": pl.String,
        "location": pl.String,
        "reference_year": pl.Int32,
        "valid_until": pl.Int32,
        "references": pl.Int32,
        "other_names": pl.String,
    },
    "exchange": {
        "entry": pl.Int32,
        "position": pl.Int32,
        "flow": pl.String,
        "flow_name": pl.String,
        "direction": pl.String,
        "location": pl.String,
        "amount": pl.Float64,
        "is_reference": pl.Boolean,
        "mean": pl.Float64,  # what the variable multiplies
        "variable": pl.String,
        "provider": pl.String,
        "is_reminder": pl.Boolean,
        "flow_version": pl.String,  # the version of the flow that the exchange cites
        "is_avoided": pl.Boolean,  # openLCA's mark for an avoided product or waste
    },
    "allocation": {
        "entry": pl.Int32,
        "position": pl.Int32,  # of the exchange that is allocated
        "product": pl.Int32,  # the position of the product that gets this share of it
        "percent": pl.Float64,
    },
    "parameter": {
        "entry": pl.Int32,
        "position": pl.Int32,
        "name": pl.String,
        "formula": pl.String,
        "value": pl.Float64,
    },
    "complement": {"entry": pl.Int32, "provider": pl.String, "provider_version": pl.String},
    "result": {
        "entry": pl.Int32,
        "target": pl.String,  # the UUID of the LCIA method or the indicator flow
        "target_name": pl.String,
        "module": pl.String,
        "scenario": pl.String,
        "value": pl.Float64,
        "unit": pl.String,  # as the result names it
        "unreadable": pl.Boolean,
        "unit_group": pl.String,  # the UUID of the unit group that the result cites
    },
    "scenario": {
        "entry": pl.Int32,
        "scenario": pl.String,
        "group": pl.String,
        "is_default": pl.Boolean,
    },
    "model": {**_IDENTITY, "reference_instance": pl.String},
    "instance": {
        "entry": pl.Int32,
        "position": pl.Int32,
        "instance": pl.String,
        "process": pl.String,
        "process_version": pl.String,
        "factor": pl.Float64,
    },
    "instance_parameter": {
        "entry": pl.Int32,
        "instance": pl.String,
        "name": pl.String,
        "value": pl.Float64,
    },
    "connection": {
        "entry": pl.Int32,
        "instance": pl.String,
        "flow": pl.String,
        "downstream": pl.String,
        "taken_as": pl.String,
    },
    "rating": {"entry": pl.Int32, "criterion": pl.String, "label": pl.String, "score": pl.Float64},
    "compliance": {
        "entry": pl.Int32,
        "system": pl.String,
        "system_name": pl.String,
        "approval": pl.String,
    },
    "flow": {
        **_IDENTITY,
        "type": pl.String,
        "category": pl.String,
        "cas": pl.String,
        "property": pl.String,
        "property_amount": pl.Float64,
        "stated_unit": pl.String,  # in formats without unit groups
        "property_version": pl.String,
    },
    "product_property": {
        "entry": pl.Int32,
        "property": pl.String,
        "value": pl.Float64,
        "unit": pl.String,
    },
    "flow_property": {**_IDENTITY, "unit_group": pl.String, "unit_group_version": pl.String},
    "unit_group": {**_IDENTITY, "unit": pl.String},
    "method": _IDENTITY,
    "factor": {
        "entry": pl.Int32,
        "position": pl.Int32,
        "flow": pl.String,
        "direction": pl.String,
        "location": pl.String,
        "value": pl.Float64,
    },
    "fault": {"entry": pl.Int32, "member": pl.String, "check": pl.String, "message": pl.String},
}

INCOMPLETE = "This dataset's own inventory is incomplete."
"""What an export says when its stored results hold more than its exchanges."""
