"""How much of ten years' sector averages is published, and what a reader learns of a member.

Run it as `python benchmarks/disclosure.py`. It prints the table of docs/reference/measurements.md.
"""

import argparse
from typing import NamedTuple

import numpy as np
from disclosure_reader import FOOTPRINT, OUTPUT, estimate
from disclosure_sector import ADVISED, AFTER, BEFORE, FIGURES, PACES, publish, simulate


class Outcome(NamedTuple):
    """The results of one policy over several simulated sectors."""

    means: float
    """The share of the years whose mean climate result is published."""
    figures: float
    """The share of all totals, spreads and stages that is published."""
    best_footprint: float
    best_output: float
    """The smallest standard error that any reader has for any member in any year."""
    typical_footprint: float
    typical_output: float
    """The median of the real errors for those who join or leave."""


def measure(members: int, pace: str, policy: str, sectors: int, years: int = 10) -> Outcome:
    """Simulate several sectors. Each policy meets the same sectors and the same reader."""
    releases, best, errors = [], [], []
    for seed in range(sectors):
        random = np.random.default_rng([members, seed])
        truth = simulate(members, years, PACES[pace], random)
        releases += (own := publish(truth, policy))
        found = estimate(truth, own, PACES[pace], random)
        present = truth.present.T
        best.append(found.standard_error[:, present].min(axis=1))
        has_moved = np.zeros_like(present)
        has_moved[:, 1:] |= present[:, 1:] & ~present[:, :-1]
        has_moved[:, :-1] |= present[:, :-1] & ~present[:, 1:]
        errors.append(found.error[:, has_moved])
    closest, typical = np.min(best, axis=0), np.median(np.hstack(errors), axis=1)
    return Outcome(
        np.mean([each.mean is not None for each in releases]),
        np.mean([len(each.figures) / len(FIGURES) for each in releases]),
        *closest[[FOOTPRINT, OUTPUT]],
        *typical[[FOOTPRINT, OUTPUT]],
    )


def main() -> None:
    """Print a row for each pace, size of sector and policy."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sectors", type=int, default=6, help="how many to simulate per row")
    parser.add_argument("--members", type=int, nargs="+", default=[5, 15, 50])
    parser.add_argument("--pace", choices=list(PACES), nargs="+", default=list(PACES))
    options = parser.parse_args()
    for pace in options.pace:
        for members in options.members:
            for policy in (BEFORE, AFTER, ADVISED):
                found = measure(members, pace, policy, options.sectors)
                shares = [f"{each:.0%}" for each in found[:2]] + [f"{e:.1%}" for e in found[2:]]
                print("|", " | ".join([pace, str(members), policy, *shares]), "|", flush=True)


if __name__ == "__main__":
    main()
