import os

# Polars hands each small job to another thread, which is several times faster on the same core.
if (worker := os.environ.get("PYTEST_XDIST_WORKER")) and hasattr(os, "sched_setaffinity"):
    cores = sorted(os.sched_getaffinity(0))
    os.sched_setaffinity(0, cores[int(worker[2:]) % len(cores) :][:1])

import pytest
from hypothesis import settings

from cradleline.core.telemetry import switch_off_telemetry
from cradleline.validate.engine import Validator

switch_off_telemetry()
for name in ("PREFECT_API_URL", "PREFECT_API_KEY", "PREFECT_PROFILE", "CRADLELINE_WEBHOOK"):
    os.environ.pop(name, None)

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def validate_each_table_once():
    """Most studies here share most tables, and Great Expectations takes 0.3 s over each."""
    validate, seen = Validator.validate, {}

    def remembered(self, table, tables):
        involved = [table.name, *(c.refers_to for c in table.columns if c.refers_to)]
        key = tuple((name, tables[name].write_csv()) for name in involved)
        if key not in seen:
            seen[key] = validate(self, table, tables)
        return seen[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Validator, "validate", remembered)
        yield
