"""Prefect flows. They connect the pipeline's steps and calculate nothing."""

import logging
import os

from cradleline.model.telemetry import switch_off_telemetry
from cradleline_flows.lifetime import end_with_serve

# Prefect reads its settings when it is first imported.
switch_off_telemetry()
os.environ.setdefault("PREFECT_SERVER_EPHEMERAL_ENABLED", "true")
os.environ.setdefault("PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS", "180")
os.environ.setdefault("PREFECT_LOGGING_EXTRA_LOGGERS", "cradleline")
os.environ.setdefault("PREFECT_LOGGING_TO_API_WHEN_MISSING_FLOW", "ignore")
if logging.getLogger("cradleline").level == logging.NOTSET:
    logging.getLogger("cradleline").setLevel(logging.INFO)
# Every process that `serve` starts imports this package before it does any work.
end_with_serve()
