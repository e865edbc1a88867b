"""All pins, and the config files that need none."""

from cradleline.model.resources import resource
from pins import (
    benchmarks,
    epd,
    fuels,
    insulation,
    insulation_ratings,
    methods,
    paints,
    pef,
    thresholds,
    units,
)

_MODULES = (
    benchmarks, epd, fuels, insulation, insulation_ratings, methods, paints, pef, thresholds, units,
)  # fmt: skip
PINS = [pins for module in _MODULES for pins in module.PINS]

# Every number of any other file needs a pin. Single numbers of these files may have one.
NO_EFFECT_ON_RESULTS = {
    "dataset_ranges.yaml": "Plausible ranges of datasets, which raise findings",
    "drift.yaml": "The move from the declared run that raises a finding",
    "limits.yaml": "Sizes beyond which a file is refused",
    "monitoring.yaml": "Plausible ranges of company data, which raise findings",
    "quality.yaml": "Thresholds of the data checks",
    "results_workbooks.yaml": "The size from which a workbook counts as a database",
    "unknown_flows.yaml": "Estimates that only mark a result as understated",
}
_OF_ANY_RULEBOOK = {
    "monitoring.yaml": NO_EFFECT_ON_RESULTS["monitoring.yaml"],
    "cases.yaml": "Illustrative products, and the figures that they must give",
    "new_study.yaml": "The order of rulebooks and the example cells of a new study",
}
NO_EFFECT_ON_RESULTS |= {
    f"rulebooks/{path.parent.name}/{name}": reason
    for name, reason in _OF_ANY_RULEBOOK.items()
    for path in resource("config/rulebooks").glob(f"*/{name}")
}
