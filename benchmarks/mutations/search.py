"""Finds the mutants that the tests catch, without running every test for every mutant.

All mutants go into the copy together. When a test fails, they are halved until single ones remain.
So a mutant counts as caught only if a test fails with that mutant alone. The survivors pass the
tests together; should one hide another, the share that is caught comes out too low.
"""

from mutations.mutants import Mutant
from mutations.runner import Outcome, ProjectCopy


class Search:
    """The outcome of each mutant, as far as the tests have been tried."""

    def __init__(self, project: ProjectCopy, mutants: list[Mutant]) -> None:
        self._project = project
        self._known: dict[tuple[str | Mutant, ...], Outcome] = {}
        self.outcomes = dict.fromkeys(mutants, Outcome.PASSED)

    def survivors(self) -> list[Mutant]:
        """Return the mutants that no test has caught so far."""
        return [mutant for mutant, outcome in self.outcomes.items() if outcome is Outcome.PASSED]

    def try_file(self, file: str, tests: list[str]) -> None:
        """Run the tests of a file on the survivors, and record those that they catch."""
        while tests and (mutants := self.survivors()):
            run = self._project.run(mutants, file, tests)
            if run.outcome is Outcome.PASSED:
                return
            test = run.last_test or tests[0]
            self._find_culprits(mutants, file, test)
            tests = tests[tests.index(test) + 1 :]

    def _find_culprits(self, mutants: list[Mutant], file: str, test: str) -> None:
        """Among mutants that fail a test together, record each that fails it alone."""
        if len(mutants) == 1:
            self._try_alone(mutants[0], file, test)
            return
        middle = len(mutants) // 2
        first, second = mutants[:middle], mutants[middle:]
        first_fails = self._fails(first, file, test)
        if first_fails:
            self._find_culprits(first, file, test)
        if not first_fails or self._fails(second, file, test):
            self._find_culprits(second, file, test)

    def _fails(self, mutants: list[Mutant], file: str, test: str) -> bool:
        return self._outcome(mutants, file, test) is not Outcome.PASSED

    def _outcome(self, mutants: list[Mutant], file: str, test: str) -> Outcome:
        if (key := (test, *mutants)) not in self._known:
            self._known[key] = self._project.run(mutants, file, [test]).outcome
        return self._known[key]

    def _try_alone(self, mutant: Mutant, file: str, test: str) -> None:
        if not self._fails([mutant], file, test):
            return
        # A test that needs an earlier one of its file would seem to catch every mutant.
        if self._fails([], file, test):
            raise SystemExit(f"{test} does not pass alone without a mutant.")
        self.outcomes[mutant] = self._outcome([mutant], file, test)
        print(f"{self.outcomes[mutant].value}: {mutant}  [{test}]", flush=True)
