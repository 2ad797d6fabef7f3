"""Runs Spectrace and its peers in turn, file to file on one thread, and prints the ratios."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import segyio

import peers

ROOT = Path(__file__).resolve().parent.parent
APPLICATION = ROOT / "nbproject/suite/target/spectrace"
SAMPLES = 1500
OUTPUTS = ("peak-frequency", "peak-amplitude")
# The peers do not refine the peak, so the answers are compared without it.
CHAIN = "stft --window 128 --freqs 5:80:1 peak-frequency {0} peak-amplitude {0}"
PEERS = {
    "NumPy float32 matrix product": peers.matrix_product,
    "scipy.signal.stft, plain": peers.scipy_plain,
    "scipy.signal.stft, tuned": peers.scipy_tuned,
}


def read(path: Path) -> peers.Trace:
    with segyio.open(path, ignore_geometry=True) as file:
        return file.trace.raw[:]


def write_input(source: Path, count: int, path: Path) -> None:
    """The source's traces, repeated or cut to the workload's size, as IBM floats at 4 ms."""
    traces = read(source)
    sized = traces[np.arange(count) % len(traces)][:, np.arange(SAMPLES) % traces.shape[1]]
    segyio.tools.from_array2D(str(path), np.ascontiguousarray(sized), dt=4000)


def time_peer(peer: peers.Peer, source: Path, count: int, folder: Path) -> float:
    """Traces a second over the first `count` traces. Headers are copied as bytes, which is fastest."""
    shutil.rmtree(folder, ignore_errors=True)
    started = time.perf_counter()
    folder.mkdir()
    raw = np.memmap(source, dtype=np.uint8, mode="r")
    headers = raw[3600:].reshape(-1, 240 + 4 * SAMPLES)[:, :240]
    front = bytearray(raw[:3600])
    front[3224:3226] = (5).to_bytes(2, "big")
    with (
        segyio.open(source, ignore_geometry=True) as file,
        open(folder / f"{OUTPUTS[0]}.sgy", "wb") as first,
        open(folder / f"{OUTPUTS[1]}.sgy", "wb") as second,
    ):
        first.write(front)
        second.write(front)
        for index in range(count):
            for out, values in zip((first, second), peer(file.trace[index])):
                out.write(headers[index].tobytes() + values.astype(">f4").tobytes())
    return count / (time.perf_counter() - started)


class Spectrace:
    """A Java process that stays warm between rounds."""

    def __init__(self) -> None:
        jars = [*(APPLICATION / "spectrace/modules").rglob("*.jar"), *APPLICATION.rglob("org-openide-util-lookup*.jar")]
        class_path = os.pathsep.join(map(str, [ROOT / "benchmarks/target/classes", *jars]))
        java = Path(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java"
        self.process = subprocess.Popen(
            [java, "--add-modules=jdk.incubator.vector", "-cp", class_path, "org.spectrace.benchmarks.TimedRuns"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def run(self, source: Path, folder: Path, threads: int, chain: str) -> tuple[float, float]:
        """Traces a second, and bytes allocated for each trace."""
        assert self.process.stdin and self.process.stdout
        shutil.rmtree(folder, ignore_errors=True)
        print(source, folder, threads, chain, sep="\t", file=self.process.stdin, flush=True)
        answer = self.process.stdout.readline().split()
        if not answer:
            sys.exit("Spectrace failed, for the reason above.")
        return float(answer[0]), float(answer[1])


def check_agreement(name: str, ours: Path, theirs: Path) -> None:
    """Amplitudes to 1e-4 of the greatest; frequencies but for the few samples where two peaks tie."""
    frequency, amplitude = (read(theirs / f"{output}.sgy") for output in OUTPUTS)
    our_frequency, our_amplitude = (read(ours / f"{output}.sgy")[: len(frequency)] for output in OUTPUTS)
    error = np.abs(our_amplitude - amplitude).max() / amplitude.max()
    same = np.mean(our_frequency == frequency)
    print(f"{name}: amplitudes agree to {error:.1e}, frequencies on {100 * same:.2f}% of samples")
    if error > 1e-4 or same < 0.99:
        sys.exit("The answers differ.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", nargs="?", type=Path, default=ROOT / "test-data/sample.sgy", help="a SEG-Y file")
    parser.add_argument("--traces", type=int, default=2000, help="traces in a round; the peers do a tenth of them")
    parser.add_argument("--rounds", type=int, default=20, help="the best of these counts, for every contender")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        source = folder / "input.sgy"
        write_input(options.input, options.traces, source)
        spectrace = Spectrace()
        ours, theirs = [], {name: 0.0 for name in PEERS}
        for _ in range(options.rounds):
            ours.append(spectrace.run(source, folder / "ours", 1, CHAIN.format("")))
            for name, peer in PEERS.items():
                rate = time_peer(peer, source, max(1, options.traces // 10), folder / peer.__name__)
                theirs[name] = max(theirs[name], rate)
        spectrace.run(source, folder / "ours", 1, CHAIN.format("--refine none"))
        for name, peer in PEERS.items():
            check_agreement(name, folder / "ours", folder / peer.__name__)

    best, allocated = max(ours)
    print(f"\n{'Spectrace':30}{best:8.0f} traces/s, allocating {allocated:.0f} bytes a trace")
    for name, rate in theirs.items():
        print(f"{name:30}{rate:8.0f} traces/s; Spectrace is {best / rate:.1f} times as fast")


if __name__ == "__main__":
    main()
