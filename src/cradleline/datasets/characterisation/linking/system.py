"""Solves linked processes as a sparse system: impacts = direct impacts + requirements × impacts."""

import numpy as np
from scipy.sparse import csc_array, csr_array, eye_array
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from cradleline.model.codes import Flags, Floats, Indices

_LARGEST_INVERTED = 2000
"""The gain of a loop needs a dense inverse, so it is not tested from this many datasets on."""
_ENDLESS = 1e9
"""Rounding makes a loop that uses all its own output look like one that multiplies by this."""


def _has_solution(loop: csr_array) -> bool:
    """Test whether a loop makes more than it needs, without which it has no solution."""
    size = loop.shape[0]
    try:
        output = splu(csc_array(eye_array(size) - loop)).solve(np.ones(size))
    except RuntimeError:
        return False
    has_credits = (loop.data < 0).any()
    # The product of a long chain's amounts may be huge, so the test is on a loop's own gain.
    gain = 1.0
    if size < _LARGEST_INVERTED:
        gain = np.abs(np.diag(np.linalg.inv(np.eye(size) - loop.toarray()))).max()
    return bool(
        np.isfinite(output).all() and gain < _ENDLESS and (has_credits or (output > 0).all())
    )


def _spread(marked: Flags, pattern: csr_array | csc_array) -> Flags:
    """Keep marking each row of the pattern that has an entry in a marked column."""
    while True:
        wider: Flags = marked | (pattern @ marked > 0)
        if (wider == marked).all():
            return marked
        marked = wider


class System:
    """The matrix of how much of each dataset one unit of every other needs.

    It is built from three arrays with one item per link: dataset `users[i]` needs `amounts[i]` of
    dataset `providers[i]`.
    """

    def __init__(self, size: int, users: Indices, providers: Indices, amounts: Floats) -> None:
        needs = csr_array((amounts, (users, providers)), shape=(size, size))
        needs.eliminate_zeros()
        self._needs = needs
        loops = self._loops()
        self._looped = {int(index) for members in loops for index in members}
        self.faulty_loops = [
            members for members in loops if not _has_solution(needs[members][:, members])
        ]
        """The datasets of each loop that has no solution."""
        self._faulty = np.zeros(size, np.bool_)
        for members in self.faulty_loops:
            self._faulty[members] = True

    def _loops(self) -> list[Indices]:
        """List the groups of datasets that need each other, or themselves."""
        if not self._needs.nnz:
            return []
        _, labels = connected_components(self._needs, connection="strong")
        looped = np.union1d(
            np.flatnonzero(np.bincount(labels) > 1), labels[self._needs.diagonal() != 0]
        )
        return [np.flatnonzero(labels == label) for label in looped]

    def downstream(self, marked: Flags) -> Flags:
        """Extend a mask of datasets to all that need them, however indirectly."""
        pattern = abs(self._needs).sign()
        return _spread(marked, pattern)

    def unsolved(self) -> Flags:
        """Mark the datasets that are in a loop without a solution, or need one."""
        return self.downstream(self._faulty)

    def feedback(self, index: int) -> Floats:
        """Calculate how much of the dataset `index` one unit of each dataset needs.

        What that amount needs of itself in turn is left out. Outside a loop, all values are 0.
        """
        unit = np.zeros((len(self._faulty), 1))
        if index not in self._looped:
            return unit[:, 0]
        unit[index] = 1
        needed = self.solve(unit)[:, 0]
        return np.asarray(np.nan_to_num(needed / needed[index]))

    def scales(self, demand: Floats) -> Floats:
        """Calculate how much of each dataset a demand needs, and exactly 0 of all others."""
        if not self._needs.nnz:
            return demand
        needed = _spread(demand != 0, abs(self._needs).sign().T)
        chosen, scales = np.flatnonzero(needed), np.zeros(len(demand))
        if self._faulty[chosen].any():
            scales[chosen] = np.nan
        elif len(chosen):
            among = eye_array(len(chosen)) - self._needs[chosen][:, chosen]
            scales[chosen] = splu(csc_array(among.T)).solve(demand[chosen])
        return scales

    def solve(self, direct: Floats) -> Floats:
        """Add the impacts of all providers to a matrix of direct impacts, datasets × indicators.

        A value that is missing, or in a faulty loop, is missing in all datasets that need it.
        """
        if not self._needs.nnz:
            return direct
        missing = self.downstream(np.isnan(direct) | self._faulty[:, None])
        sound = self._needs.multiply(~self._faulty[:, None])
        known = np.where(np.isnan(direct), 0.0, direct)
        solved = splu(csc_array(eye_array(len(direct)) - sound)).solve(known)
        # A dataset without providers keeps its own value to the bit.
        impacts = np.where((np.diff(self._needs.indptr) > 0)[:, None], solved, known)
        return np.where(missing, np.nan, impacts)
