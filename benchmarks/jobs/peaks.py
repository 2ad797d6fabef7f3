"""Peak frequency and peak amplitude, which the three transforms' jobs share."""

from collections.abc import Sequence

import numpy as np

from jobs.job import Floats, relative_rms

FREQUENCIES = np.arange(5, 81, dtype=np.float32)
OUTPUTS = ("peak-frequency", "peak-amplitude")


def chain(transform: str, refined: bool = True) -> str:
    """Spectrace is timed with its parabola. The peers have none, so the answers are compared without."""
    option = "" if refined else " --refine none"
    return f"{transform} --freqs 5:80:1 peak-frequency{option} peak-amplitude{option}"


def of_amplitude(plane: Floats) -> tuple[Floats, Floats]:
    """Where a plane of [sample, frequency] is greatest at each sample, and its value there."""
    rows = plane.argmax(axis=1)
    greatest = plane[np.arange(len(rows)), rows]
    return np.where(greatest > 0, FREQUENCIES[rows], np.float32(0)), greatest


def of_energy(plane: Floats) -> tuple[Floats, Floats]:
    frequency, greatest = of_amplitude(plane)
    return frequency, np.sqrt(greatest)


def difference(traces: Floats, ours: Sequence[Floats], theirs: Sequence[Floats]) -> float:
    """The amplitudes' relative RMS difference, or the frequencies' mean relative one if that is greater."""
    live = traces != 0
    frequencies = np.abs(ours[0] - theirs[0])[live].mean() / ours[0][live].mean()
    return float(np.max([relative_rms(ours[1], theirs[1]), frequencies]))
