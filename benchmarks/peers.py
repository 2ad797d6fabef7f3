"""The benchmark's job as a capable Python user would write it.

Each peer takes one trace and returns its peak frequency and peak amplitude.
"""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from scipy import signal

Trace = NDArray[np.float32]
Peer = Callable[[Trace], tuple[Trace, Trace]]

INTERVAL_S = 0.004
HALF_WINDOW = 16
FREQUENCIES = np.arange(5, 81, dtype=np.float32)
LAGS = np.arange(-HALF_WINDOW, HALF_WINDOW + 1)
TAPER = 0.5 + 0.5 * np.cos(np.pi * LAGS / HALF_WINDOW)

_KERNEL = (2 / TAPER.sum() * TAPER)[:, None] * np.exp(-2j * np.pi * INTERVAL_S * np.outer(LAGS, FREQUENCIES))
_REAL = np.ascontiguousarray(_KERNEL.real, dtype=np.float32)
_IMAGINARY = np.ascontiguousarray(_KERNEL.imag, dtype=np.float32)


def _peaks(plane: Trace) -> tuple[Trace, Trace]:
    """Where a plane of [sample, frequency] is greatest at each sample, and its value there."""
    rows = plane.argmax(axis=1)
    greatest = plane[np.arange(len(rows)), rows]
    return np.where(greatest > 0, FREQUENCIES[rows], np.float32(0)), greatest


def matrix_product(trace: Trace) -> tuple[Trace, Trace]:
    """Every window times the Fourier kernel, in float32."""
    windows = np.ascontiguousarray(sliding_window_view(np.pad(trace, HALF_WINDOW), len(LAGS)))
    energy = windows @ _REAL
    imaginary = windows @ _IMAGINARY
    energy *= energy
    imaginary *= imaginary
    energy += imaginary
    frequency, greatest = _peaks(energy)
    return frequency, np.sqrt(greatest)


def _scipy_band(trace: NDArray[np.floating]) -> NDArray[np.complexfloating]:
    """A hop of one sample, padded to bins 1 Hz apart, in the trace's precision; as [sample, frequency]."""
    _, _, spectra = signal.stft(
        trace, window=TAPER.astype(trace.dtype), nperseg=len(LAGS), noverlap=len(LAGS) - 1, nfft=round(1 / INTERVAL_S)
    )
    return spectra.T[:, 5:81]


def scipy_plain(trace: Trace) -> tuple[Trace, Trace]:
    """As its manual does it: float64, then np.abs."""
    frequency, amplitude = _peaks(np.abs(_scipy_band(trace.astype(np.float64))))
    return frequency, 2 * amplitude


def scipy_tuned(trace: Trace) -> tuple[Trace, Trace]:
    """In float32, with a root taken of the peak alone."""
    band = _scipy_band(trace)
    frequency, energy = _peaks(band.real**2 + band.imag**2)
    return frequency, 2 * np.sqrt(energy)
