"""How often the plausibility checks speak up on real datasets, and how many slips they find.

python benchmarks/dataset_checks.py ../shared/data
"""

import sys
from pathlib import Path

import polars as pl

from cradleline.datasets.characterisation.plausibility.magnitudes import implausible_magnitudes
from cradleline.model.catalog.limits import SHIPPED_LIMITS
from cradleline.model.catalog.methods import CLIMATE

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.background import loaded

ROUNDS = 20
"""Each round plants a slip in every twentieth dataset, so that its peers are mostly sound."""
RESULTS = (*CLIMATE, "climate_change_fossil", "GWP-fossil")


def flagged(impacts: pl.DataFrame) -> set[str]:
    """Return the datasets whose magnitude the checks find implausible."""
    return set(implausible_magnitudes(impacts, impacts.clear(), SHIPPED_LIMITS)["subject"])


def share_found(impacts: pl.DataFrame, sound: list[str], slip: float) -> float:
    """Return the share of sound datasets that are flagged once multiplied by a `slip`."""
    found = 0
    for start in range(ROUNDS):
        planted = sound[start::ROUNDS]
        factor = pl.when(pl.col("dataset").is_in(planted)).then(slip).otherwise(1.0)
        found += len(flagged(impacts.with_columns(pl.col(RESULTS) * factor)) & set(planted))
    return found / len(sound)


def main(data: Path) -> None:
    """Print the warnings on each real source, and the share of planted slips that are found."""
    package = data / "ef-3.1-core.zip"
    sources = {
        "ELCD 3.2": [package, data / "elcd-3.2.zip"],
        "TianGong": [package, data / "tiangong-0-7.zip"],
        "ÖKOBAUDAT 2020-II": [data / "oekobaudat/OBD_2020_II.csv"],
        "ÖKOBAUDAT, generic": [data / "oekobaudat/obd_generic.csv"],
        "EPDs": sorted((data / "epd").glob("*.zip")),
    }
    for name, paths in sources.items():
        datasets = loaded(paths, ["ef-3.1"] if package in paths else [])
        found = datasets.dataset_findings.filter(pl.col("check").str.starts_with("dataset_"))
        counts = found.group_by("check").agg(pl.col("dataset").n_unique()).sort("check").rows()
        impacts = datasets.impacts
        with_result = impacts.filter("terminated", pl.max_horizontal(pl.col(RESULTS).abs()) > 0)
        sound = sorted(set(with_result["dataset"]) - flagged(impacts))
        high, low = (share_found(impacts, sound, slip) for slip in (1000, 0.001))
        print(f"{name}: {datasets.catalogue['dataset'].n_unique()} datasets, warnings {counts}")
        print(f"  of {len(sound)} planted slips, found: × 1000 {high:.0%}, ÷ 1000 {low:.0%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
