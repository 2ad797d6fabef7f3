"""Each trace rebuilt from the first principal component of the 31 standardised traces around it."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from jobs.job import SAMPLES, Floats, Job, Peer, relative_rms

HALF = 15
WIDTH = 2 * HALF + 1
BATCH = 64
SQUARINGS = 6


def _standardised(traces: Floats) -> tuple[Floats, Floats, Floats]:
    mean = traces.mean(axis=1, keepdims=True)
    centred = traces - mean
    norm = np.sqrt(np.einsum("ij,ij->i", centred, centred))[:, None]
    centred /= np.where(norm > 0, norm, np.float32(1))
    return centred, mean, norm


def eigh_per_window(traces: Floats) -> list[Floats]:
    """In float32, with each trace standardised only once."""
    standard, mean, norm = _standardised(traces)
    rebuilt = np.empty_like(traces)
    for centre in range(len(traces)):
        window = standard[max(0, centre - HALF) : centre + HALF + 1]
        first = np.linalg.eigh(window @ window.T)[1][:, -1]
        rebuilt[centre] = first[min(centre, HALF)] * first @ window
    return [mean + norm * rebuilt]


def shared_covariance(traces: Floats) -> list[Floats]:
    """One matrix serves a batch of windows, and repeated squaring leaves the first eigenvector's projector."""
    standard, mean, norm = _standardised(traces)
    padded = np.pad(standard, ((HALF, HALF), (0, 0)))
    rebuilt = np.empty_like(traces)
    for at in range(0, len(traces), BATCH):
        batch = padded[at : at + BATCH + 2 * HALF]
        each = np.arange(len(batch) - 2 * HALF)
        powers = sliding_window_view(batch @ batch.T, (WIDTH, WIDTH))[each, each]
        for squaring in range(SQUARINGS):
            powers = powers @ powers
            if squaring % 3 == 2:
                powers /= np.einsum("ijj->i", powers)[:, None, None] + np.float32(1e-30)
        weights = np.zeros((len(each), len(batch)), np.float32)
        weights[each[:, None], each[:, None] + np.arange(WIDTH)] = powers[:, HALF]
        np.matmul(weights, batch, out=rebuilt[at : at + BATCH])
    rebuilt *= norm
    rebuilt += mean
    return [rebuilt]


def difference(traces: Floats, ours: Sequence[Floats], theirs: Sequence[Floats]) -> float:
    """Relative RMS, outside the mute, which Spectrace keeps, and short of where the peer's traces end."""
    live = traces != 0
    live[-HALF:] = False
    return relative_rms(ours[0][live], theirs[0][live])


_CHAIN = f"pca --traces {WIDTH}"
JOB = Job(
    chain=_CHAIN,
    outputs=("pca",),
    traces=32000,
    multiply_adds=SAMPLES * (2 * WIDTH + 2),
    difference=difference,
    peers=(
        Peer("NumPy eigh for each window", eigh_per_window, 1000, _CHAIN, 1e-4, aim=10),
        Peer("NumPy, shared covariance, first vector only", shared_covariance, 2000, _CHAIN, 1e-3),
    ),
)
