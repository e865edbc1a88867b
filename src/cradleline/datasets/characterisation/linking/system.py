"""Linked processes as one sparse system: impacts = own impacts + requirements × impacts."""

import numpy as np
from scipy.sparse import csc_array, csr_array, eye_array
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from cradleline.model.codes import Flags, Floats, Indices

_ENDLESS = 1e9
"""Rounding makes a loop that uses all its own output look like one that multiplies by this."""


def _has_solution(loop: csr_array) -> bool:
    """A loop that needs as much as it makes is singular. One that needs more is no better."""
    size = loop.shape[0]
    try:
        output = splu(csc_array(eye_array(size) - loop)).solve(np.ones(size))
    except RuntimeError:
        return False
    has_credits = (loop.data < 0).any()
    # The product of a long chain's amounts may be huge, so the test is on a loop's own gain.
    gain = np.abs(np.diag(np.linalg.inv(np.eye(size) - loop.toarray()))).max() if size < 2000 else 1
    return bool(
        np.isfinite(output).all() and gain < _ENDLESS and (has_credits or (output > 0).all())
    )


class System:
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
        if not self._needs.nnz:
            return []
        _, labels = connected_components(self._needs, connection="strong")
        looped = np.union1d(
            np.flatnonzero(np.bincount(labels) > 1), labels[self._needs.diagonal() != 0]
        )
        return [np.flatnonzero(labels == label) for label in looped]

    def downstream(self, marked: Flags) -> Flags:
        """The marked datasets, and all that need them, however indirectly."""
        pattern = abs(self._needs).sign()
        while ((wider := marked | (pattern @ marked > 0)) != marked).any():
            marked = wider
        return marked

    def unsolved(self) -> Flags:
        return self.downstream(self._faulty)

    def feedback(self, index: int) -> Floats:
        """How much of one dataset in a loop each dataset needs, without what that needs in turn."""
        unit = np.zeros((len(self._faulty), 1))
        if index not in self._looped:
            return unit[:, 0]
        unit[index] = 1
        needed = self.solve(unit)[:, 0]
        return np.asarray(np.nan_to_num(needed / needed[index]))

    def scales(self, demand: Floats) -> Floats:
        """How much of each dataset a demand needs in all. Of the others, exactly nothing."""
        if not self._needs.nnz:
            return demand
        needed, pattern = demand != 0, abs(self._needs).sign().T
        while ((wider := needed | (pattern @ needed > 0)) != needed).any():
            needed = wider
        chosen, scales = np.flatnonzero(needed), np.zeros(len(demand))
        if self._faulty[chosen].any():
            scales[chosen] = np.nan
        elif len(chosen):
            among = eye_array(len(chosen)) - self._needs[chosen][:, chosen]
            scales[chosen] = splu(csc_array(among.T)).solve(demand[chosen])
        return scales

    def solve(self, own: Floats) -> Floats:
        """A value that is missing, or in a faulty loop, is missing in all that need it."""
        if not self._needs.nnz:
            return own
        missing = self.downstream(np.isnan(own) | self._faulty[:, None])
        sound = self._needs.multiply(~self._faulty[:, None])
        known = np.where(np.isnan(own), 0.0, own)
        solved = splu(csc_array(eye_array(len(own)) - sound)).solve(known)
        # A dataset without providers keeps its own value to the bit.
        impacts = np.where((np.diff(self._needs.indptr) > 0)[:, None], solved, known)
        return np.where(missing, np.nan, impacts)
