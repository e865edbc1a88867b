"""Prefect and Great Expectations report usage by default. Cradleline uses no network unasked."""

import os

_QUIET = {
    "DO_NOT_TRACK": "1",
    "GX_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
}


def switch_off_telemetry() -> None:
    """Call before importing either library. A value that the user has set stays."""
    for name, value in _QUIET.items():
        os.environ.setdefault(name, value)
