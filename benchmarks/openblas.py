"""Gives the peers OpenBLAS at its best, on one thread. Import this before NumPy."""

import ctypes
import os
import sys
from pathlib import Path

# The peers get vectors as wide as Spectrace's, even where OpenBLAS is set or inclined to take narrower ones.
_FLAGS = Path("/proc/cpuinfo").read_text().split()
if "avx2" in _FLAGS:
    os.environ["OPENBLAS_CORETYPE"] = "SkylakeX" if "avx512dq" in _FLAGS else "Haswell"
os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

# Otherwise the C library maps and unmaps each large temporary array, and the peers pay for page faults.
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3
ctypes.CDLL(None).mallopt(_TRIM_THRESHOLD, 1 << 30)
ctypes.CDLL(None).mallopt(_MMAP_THRESHOLD, 32 << 20)


def description() -> str:
    """The version and kernels of the OpenBLAS that NumPy has loaded."""
    loaded = [line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines() if "libopenblas" in line]
    if not loaded:
        sys.exit("NumPy is not using OpenBLAS, which is unfair to it; install libopenblas0.")
    library = ctypes.CDLL(loaded[0])
    library.openblas_get_config.restype = library.openblas_get_corename.restype = ctypes.c_char_p
    return f"OpenBLAS {library.openblas_get_config().split()[1].decode()} ({library.openblas_get_corename().decode()})"
