"""Expectation suites as a study keeps them."""

import json


def expect(kind, severity="warning", **kwargs):
    return {"type": f"expect_{kind}", "kwargs": kwargs, "meta": {}, "severity": severity}


def suite(*expectations, **fields):
    return json.dumps({"name": "own", "expectations": list(expectations), **fields})


def between(column, low, high, severity="warning", **kwargs):
    return expect(
        "column_values_to_be_between",
        severity,
        column=column,
        min_value=low,
        max_value=high,
        **kwargs,
    )
