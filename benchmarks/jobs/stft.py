"""The peak of a 128 ms Hann STFT."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import signal

from jobs import peaks
from jobs.job import INTERVAL_S, SAMPLES, Floats, Job, Peer, each_trace

HALF_WINDOW = 16
LAGS = np.arange(-HALF_WINDOW, HALF_WINDOW + 1)
HANN = 0.5 + 0.5 * np.cos(np.pi * LAGS / HALF_WINDOW)


class MatrixProduct:
    """Every window times the Fourier kernel, in float32."""

    def __init__(self, taper: Floats, frequencies: Floats) -> None:
        kernel = (2 / taper.sum() * taper)[:, None] * np.exp(-2j * np.pi * INTERVAL_S * np.outer(LAGS, frequencies))
        self.real = np.ascontiguousarray(kernel.real, dtype=np.float32)
        self.imaginary = np.ascontiguousarray(kernel.imag, dtype=np.float32)

    def energy(self, trace: Floats) -> Floats:
        windows = np.ascontiguousarray(sliding_window_view(np.pad(trace, HALF_WINDOW), len(LAGS)))
        return _squared(windows @ self.real, windows @ self.imaginary)

    def folded_energy(self, trace: Floats) -> Floats:
        """Half the products, from the even and odd halves of each window."""
        shifted = sliding_window_view(np.pad(trace, HALF_WINDOW), len(trace))
        later, earlier = shifted[HALF_WINDOW:], shifted[HALF_WINDOW::-1]
        even = later + earlier
        even[0] = trace
        return _squared(even.T @ self.real[HALF_WINDOW:], (later - earlier).T @ self.imaginary[HALF_WINDOW:])


def _squared(real: Floats, imaginary: Floats) -> Floats:
    real *= real
    imaginary *= imaginary
    real += imaginary
    return real


def _scipy_band(trace: Floats) -> np.ndarray:
    """A hop of one sample, padded to bins 1 Hz apart, in the trace's precision; as [sample, frequency]."""
    _, _, spectra = signal.stft(
        trace, window=HANN.astype(trace.dtype), nperseg=len(LAGS), noverlap=len(LAGS) - 1, nfft=round(1 / INTERVAL_S)
    )
    return spectra.T[:, 5:81]


def scipy_plain(trace: Floats) -> tuple[Floats, Floats]:
    frequency, amplitude = peaks.of_amplitude(np.abs(_scipy_band(trace.astype(np.float64))))
    return frequency, 2 * amplitude


def scipy_tuned(trace: Floats) -> tuple[Floats, Floats]:
    band = _scipy_band(trace)
    frequency, amplitude = peaks.of_energy(band.real**2 + band.imag**2)
    return frequency, 2 * amplitude


_PRODUCT = MatrixProduct(HANN, peaks.FREQUENCIES)
product = each_trace(lambda trace: peaks.of_energy(_PRODUCT.energy(trace)))
folded_product = each_trace(lambda trace: peaks.of_energy(_PRODUCT.folded_energy(trace)))

_SAME = peaks.chain("stft --window 128", refined=False)
JOB = Job(
    chain=peaks.chain("stft --window 128"),
    outputs=peaks.OUTPUTS,
    traces=16000,
    multiply_adds=SAMPLES * (58 * 31 + 76 * 2),
    difference=peaks.difference,
    peers=(
        Peer("NumPy, float32 matrix product", product, 600, _SAME, 1e-4, aim=4),
        Peer("  with folded windows", folded_product, 600, _SAME, 1e-4),
        Peer("SciPy stft", each_trace(scipy_plain), 100, _SAME, 1e-4, aim=20),
        Peer("  in float32, one root a sample", each_trace(scipy_tuned), 100, _SAME, 1e-4),
    ),
)
