"""The peak of a 128 ms Gaussian spectrogram, after 20 passes of Richardson–Lucy on 0 to 125 Hz by 1."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage
from skimage.restoration import richardson_lucy

from jobs import peaks, stft
from jobs.job import INTERVAL_S, SAMPLES, Floats, Job, Peer, each_trace

ITERATIONS = 20
ROWS = 126
BLOCK = 30
TINY = np.float32(1e-20)
SIGMA = stft.HALF_WINDOW / 3
_SPECTROGRAM = stft.MatrixProduct(np.exp(-0.5 * (stft.LAGS / SIGMA) ** 2), np.arange(ROWS))


def _gaussian(sigma: float) -> Floats:
    reach = np.ceil(4.5 * sigma)
    taps = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)
    return (taps / taps.sum()).astype(np.float32)


_IN_TIME = _gaussian(SIGMA / np.sqrt(2))
_IN_FREQUENCY = _gaussian(1 / (2 * np.sqrt(2) * np.pi * SIGMA * INTERVAL_S))
_REACH = len(_IN_TIME) // 2
_TIME_MATRIX = np.array([np.pad(_IN_TIME, (row, BLOCK - 1 - row)) for row in range(BLOCK)])
_FREQUENCY_MATRIX = ndimage.correlate1d(np.eye(ROWS, dtype=np.float32), _IN_FREQUENCY, mode="mirror")


def scikit_image(trace: Floats) -> tuple[Floats, Floats]:
    """In float64: it convolves by FFT, whose rounding in float32 swamps the weak parts of the plane."""
    observed = _SPECTROGRAM.energy(trace).astype(float)
    floor = 1e-12 * observed.max() + TINY
    plane = richardson_lucy(observed + floor, np.outer(_IN_TIME, _IN_FREQUENCY), ITERATIONS, clip=False)
    return peaks.of_energy(plane[:, 5:81])


def _blurred(plane: Floats) -> Floats:
    padded = np.pad(plane, ((_REACH, _REACH), (0, 0)), "symmetric")
    blocks = sliding_window_view(padded, BLOCK + 2 * _REACH, axis=0)[::BLOCK].transpose(0, 2, 1)
    return (_TIME_MATRIX @ blocks).reshape(plane.shape) @ _FREQUENCY_MATRIX


def separable(trace: Floats) -> tuple[Floats, Floats]:
    observed = _SPECTROGRAM.energy(trace)
    plane = observed.copy()
    for _ in range(ITERATIONS):
        plane += TINY
        plane *= _blurred(observed / _blurred(plane))
    return peaks.of_energy(plane[:, 5:81])


_TRANSFORM = f"dstft --window 128 --iterations {ITERATIONS}"
_SAME = peaks.chain(_TRANSFORM, refined=False)
JOB = Job(
    chain=peaks.chain(_TRANSFORM),
    outputs=peaks.OUTPUTS,
    traces=192,
    multiply_adds=SAMPLES * (2 * ITERATIONS * 49 * (18 + 19) + (49 + 76) * 35 + 76 * 16),
    difference=peaks.difference,
    peers=(
        # scikit-image starts from a flat plane, not from the spectrogram, and sees zeros past the edges.
        Peer("scikit-image richardson_lucy", each_trace(scikit_image), 2, _SAME, 2e-1, aim=8),
        Peer("NumPy, separable float32 matrix products", each_trace(separable), 6, _SAME, 1e-3),
    ),
)
