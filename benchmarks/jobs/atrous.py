"""The instantaneous phase of the first db2 detail band."""

from collections.abc import Sequence

import numpy as np
import pywt
from scipy import fft, signal

from jobs.job import SAMPLES, Floats, Job, Peer, each_trace

BATCH = 32
_LENGTH = fft.next_fast_len(SAMPLES + 32)
_RESPONSE = 2 * np.abs(fft.rfft(pywt.Wavelet("db2").dec_hi, _LENGTH)).astype(np.float32)
_RESPONSE[-1] /= 2


def pywavelets(traces: Floats) -> list[Floats]:
    """For one trace or many. Its band is a sample earlier than Spectrace's."""
    ((_, detail),) = pywt.swt(traces, "db2", level=1)
    return [np.angle(signal.hilbert(np.roll(detail, 1, axis=-1)), deg=True)]


def one_fft(traces: Floats) -> list[Floats]:
    """The band's magnitude response and the Hilbert transform as one product."""
    return [np.angle(fft.ifft(fft.rfft(traces, _LENGTH) * _RESPONSE, _LENGTH)[:, :SAMPLES], deg=True)]


def in_batches(compute):
    return lambda traces: [np.vstack([compute(traces[at : at + BATCH])[0] for at in range(0, len(traces), BATCH)])]


def difference(traces: Floats, ours: Sequence[Floats], theirs: Sequence[Floats]) -> float:
    """The median in radians, because the peers wrap one end of a trace round to the other."""
    return float(np.radians(np.median(np.abs((ours[0] - theirs[0] + 180) % 360 - 180)[traces != 0])))


_CHAIN = "atrous --wavelet db2 instantaneous-phase"
_CLASSIC = "atrous --wavelet db2 --phase classic instantaneous-phase"
JOB = Job(
    chain=_CHAIN,
    outputs=("instantaneous-phase",),
    traces=32000,
    multiply_adds=2 * (2 * 2048 * 11 * 2),  # Two complex FFTs, at 2 n log₂ n; a double counts as two.
    difference=difference,
    peers=(
        Peer("PyWavelets swt, SciPy hilbert", each_trace(pywavelets), 1000, _CLASSIC, 1e-2, aim=3),
        Peer("  in batches", in_batches(pywavelets), 1000, _CLASSIC, 1e-2),
        Peer("SciPy FFT in float32, in batches", in_batches(one_fft), 2000, _CHAIN, 1e-2),
    ),
)
