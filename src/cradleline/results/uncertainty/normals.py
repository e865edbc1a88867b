"""Standard normal draws that depend on nothing but the seed and the name of what is drawn.

A generator that runs through the inputs in turn would give each other numbers in another batch.
Here every name has a stream of its own, by the SplitMix64 algorithm (Steele, Lea and Flood, 2014),
whose n-th number can be calculated directly. NumPy's generators offer that for one stream at a time
only, which is too slow for a hundred thousand inputs.
"""

import hashlib
from collections.abc import Iterable
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

Draws = NDArray[np.float32]
"""An array with a column for each draw. Single precision is far finer than the sampling error."""
Streams = NDArray[np.uint64]

_STEP = np.uint64(0x9E3779B97F4A7C15)
_MIXERS = ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB))
_LEVELS, _DRAWS_PER_NUMBER = 1 << 16, 4


@cache
def _quantiles() -> Draws:
    return np.asarray(ndtri((np.arange(_LEVELS) + 0.5) / _LEVELS), np.float32)


def streams(names: Iterable[str], seed: int) -> Streams:
    """Return the start of each name's stream."""
    digests = (hashlib.blake2b(f"{seed} {n}".encode(), digest_size=8).digest() for n in names)
    return np.frombuffer(b"".join(digests), "<u8")


def split_mix(starts: Streams, count: int) -> Streams:
    """Return the first `count` numbers of each stream."""
    state = starts[:, None] + np.arange(1, count + 1, dtype=np.uint64) * _STEP
    for shift, factor in _MIXERS:
        state ^= state >> np.uint64(shift)
        state *= np.uint64(factor)
    state ^= state >> np.uint64(31)
    return state


def normals(starts: Streams, draws: int) -> Draws:
    """Return a row of draws for each stream. More draws continue the same row.

    Each 16 bits of a stream choose one of 65,536 equally likely values of the normal distribution.
    """
    numbers = split_mix(starts, -(-draws // _DRAWS_PER_NUMBER))
    return _quantiles().take(numbers.astype("<u8", copy=False).view("<u2")[:, :draws])
