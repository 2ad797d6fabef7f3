"""The peak of the Morlet transform with ω₀ = 6."""

import numpy as np
import pywt
from scipy import fft

from jobs import peaks
from jobs.job import INTERVAL_S, SAMPLES, Floats, Job, Peer, each_trace

OMEGA0 = 6
_CYCLES = peaks.FREQUENCIES.astype(float) * INTERVAL_S
_SCALES = OMEGA0 / (2 * np.pi * _CYCLES)
_WAVELET = pywt.ContinuousWavelet(f"cmor2.0-{OMEGA0 / (2 * np.pi):.8f}")
# PyWavelets keeps energy, and averages the wavelet over each sample; this makes a unit cosine read 1.
_GAIN = (2 / np.sqrt(_SCALES) / np.sinc(_CYCLES)).astype(np.float32)

_LENGTH = fft.next_fast_len(SAMPLES + int(5 * _SCALES.max()))
_RESPONSE = 2 * np.exp(-0.5 * (OMEGA0 * (fft.rfftfreq(_LENGTH) / _CYCLES[:, None] - 1)) ** 2)
_RESPONSE = np.where(_RESPONSE > 1e-9, _RESPONSE, 0).astype(np.complex64)


def pywavelets(trace: Floats) -> tuple[Floats, Floats]:
    coefficients, _ = pywt.cwt(trace, _SCALES, _WAVELET, method="fft")
    return peaks.of_amplitude(np.abs(coefficients).T * _GAIN)


def by_response(trace: Floats) -> tuple[Floats, Floats]:
    """One FFT of the trace, times responses that are worked out once."""
    plane = fft.ifft(fft.rfft(trace, _LENGTH) * _RESPONSE, _LENGTH)[:, :SAMPLES]
    return peaks.of_energy((plane.real**2 + plane.imag**2).T)


_SAME = peaks.chain("cwt", refined=False)
JOB = Job(
    chain=peaks.chain("cwt"),
    outputs=peaks.OUTPUTS,
    traces=5000,
    multiply_adds=SAMPLES * (6842 + 76 * 2),  # The 76 wavelets have 6842 taps between them.
    difference=peaks.difference,
    peers=(
        # PyWavelets picks its taps from a table of 1024 points, and centres them to half a sample.
        Peer("PyWavelets cwt by FFT", each_trace(pywavelets), 30, _SAME, 5e-2, aim=15),
        Peer("SciPy FFT in float32, stored responses", each_trace(by_response), 200, _SAME, 1e-3),
    ),
)
