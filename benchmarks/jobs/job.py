"""What a job of the benchmark is. Each other file here is one, with its peers as a capable user would write them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Compute = Callable[[Floats], Sequence[Floats]]

SAMPLES = 1500
INTERVAL_S = 0.004


@dataclass(frozen=True)
class Peer:
    name: str
    compute: Compute  # From [trace, sample] to the same for each output.
    traces: int  # In a round.
    chain: str  # What Spectrace runs to give the same answer.
    tolerance: float
    aim: int | None = None


@dataclass(frozen=True)
class Job:
    chain: str
    outputs: Sequence[str]
    traces: int  # In one of Spectrace's rounds.
    multiply_adds: float  # For one trace, in Spectrace's kernels; docs/performance.md explains each.
    difference: Callable[[Floats, Sequence[Floats], Sequence[Floats]], float]  # Of the input, ours and theirs.
    peers: Sequence[Peer]


def each_trace(compute: Compute) -> Compute:
    return lambda traces: [np.array(output) for output in zip(*map(compute, traces))]


def relative_rms(ours: Floats, theirs: Floats) -> float:
    return float(np.linalg.norm(ours.astype(float) - theirs) / np.linalg.norm(ours.astype(float)))
