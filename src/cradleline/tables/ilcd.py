"""What is kept of an ILCD source. Every table also has the `source` checksum.

`entry` numbers the files of a source, since UUID and version are not always unique within one.
"""

import polars as pl

from cradleline.core.frames import Schema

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
        "location": pl.String,
        "reference_year": pl.Int32,
        "valid_until": pl.Int32,
        "references": pl.Int32,
        "stored_results": pl.Int32,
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
    },
    "flow_property": {**_IDENTITY, "unit_group": pl.String},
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
