"""Runs Spectrace and its peers in turn, file to file, checks that they agree, and prints the ratios."""

import openblas  # isort: skip

import argparse
import filecmp
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import segyio

from contenders import FILE_HEADER, RECORD, ROOT, Rate, Spectrace, read, run_peer
from jobs import atrous, cwt, dstft, pca, stft
from jobs.job import INTERVAL_S, SAMPLES, Job, relative_rms

JOBS = {"stft": stft.JOB, "cwt": cwt.JOB, "dstft": dstft.JOB, "atrous": atrous.JOB, "pca": pca.JOB}
MAPPED = ("stft", "cwt", "dstft")
PENOBSCOT = ROOT.parent / "shared/data/real/penobscot_xl1155.sgy"
WARM_UP_S = 5  # Of processor time.


def write_input(source: Path, count: int, path: Path) -> None:
    """The source's traces, repeated or cut to the workload's size, as a line of IBM floats."""
    traces = read(source, count)
    sized = np.ascontiguousarray(traces[:, np.arange(SAMPLES) % traces.shape[1]])
    segyio.tools.from_array2D(str(path), sized, dt=round(1e6 * INTERVAL_S))
    front = path.read_bytes()[:FILE_HEADER]
    records = np.resize(np.fromfile(path, RECORD, offset=FILE_HEADER).view(">i4"), (count, RECORD.itemsize // 4))
    for byte in (1, 21, 193):  # The trace, CDP and crossline numbers.
        records[:, byte // 4] = np.arange(1, count + 1)
    path.write_bytes(front + records.astype(">i4").tobytes())


def best(rates: list[Rate]) -> Rate:
    return Rate(*map(max, zip(*rates)))


def row(name: str, rate: Rate, remark: str) -> None:
    print(f"  {name:44}{rate.processor:9.1f}{rate.clock:9.1f}  {remark}", flush=True)


class Contest:
    """One job, in a Java process of its own, as a user's run would be."""

    def __init__(self, job: Job, spectrace: Spectrace, folder: Path) -> None:
        self.job, self.spectrace, self.folder = job, spectrace, folder
        self.source = folder / "input.sgy"

    def ours(self, threads: int = 1, chain: str | None = None) -> Rate:
        return self.spectrace.run(self.source, self.folder / f"ours-{threads}", threads, chain or self.job.chain)

    def our_files(self, threads: int = 1) -> list[Path]:
        return [self.folder / f"ours-{threads}/{output}.sgy" for output in self.job.outputs]

    def their_files(self, peer: int) -> list[Path]:
        return [self.folder / f"{peer}-{output}.sgy" for output in self.job.outputs]

    def warm_up(self, work: Callable[[], Rate]) -> None:
        used = 0.0
        while used < WARM_UP_S:
            used += self.job.traces / work().processor
        self.spectrace.peak(1)

    def one_thread(self, rounds: int, with_peers: bool) -> bool:
        """Prints the rates, and says whether all the answers agree."""
        peers = self.job.peers if with_peers else ()
        ours, peaks, theirs = [], [], [[] for _ in peers]
        for _ in range(rounds):
            peaks.append(self.spectrace.peak(1))
            ours.append(self.ours())
            for index, peer in enumerate(peers):
                theirs[index].append(run_peer(peer, self.source, self.their_files(index)))
        rate, peak = best(ours), best(peaks).processor
        share = rate.processor * self.job.multiply_adds / peak
        row("Spectrace", rate, f"allocates {self.spectrace.allocated:.0f} bytes a trace")
        agreed = True
        for index, peer in enumerate(peers):
            their_rate = best(theirs[index])
            ratios = f"{rate.processor / their_rate.processor:5.1f}x {rate.clock / their_rate.clock:5.1f}x"
            difference = self.difference(index)
            agreed &= difference <= peer.tolerance
            aim = f"aim {peer.aim}x" if peer.aim else ""
            row(peer.name, their_rate, f"{ratios} {aim:8} differs by {difference:.1e} (at most {peer.tolerance:.0e})")
        print(f"  {self.job.multiply_adds / 1e6:.2f} million multiply-adds a trace:", end=" ")
        print(f"{share:.0%} of the peak of {peak / 1e9:.1f} billion a second")
        return agreed

    def difference(self, index: int) -> float:
        peer = self.job.peers[index]
        if index == 0 or peer.chain != self.job.peers[index - 1].chain:
            self.ours(chain=peer.chain)
        ours = [read(path, peer.traces) for path in self.our_files()]
        return self.job.difference(read(self.source, peer.traces), ours, list(map(read, self.their_files(index))))

    def along_horizon(self, rounds: int) -> bool:
        """Prints a map's cost against all the samples', and says whether it has their values."""
        traces = np.arange(self.job.traces)
        samples = np.round(400 + 100 * np.sin(traces / 300), 3)
        horizon, output = self.folder / "horizon.csv", self.folder / "map.csv"
        picks = np.column_stack([traces + 1, 1000 * INTERVAL_S * samples])
        np.savetxt(horizon, picks, "%d,%.3f", header="cdp,z", comments="")
        along = partial(self.spectrace.map, self.source, output, self.job.chain, horizon)
        self.warm_up(along)
        whole, mapped = (best(list(column)) for column in zip(*[(self.ours(), along()) for _ in range(rounds)]))
        amplitudes, above = read(self.our_files()[-1]), samples.astype(int)
        share = samples - above
        expected = (1 - share) * amplitudes[traces, above] + share * amplitudes[traces, above + 1]
        difference = relative_rms(expected, np.loadtxt(output, delimiter=",", skiprows=1)[:, -1])
        print(f"  A horizon map costs {whole.processor / mapped.processor:.3f} of all the samples", end=" ")
        print(f"(aim 0.1), and differs from them by {difference:.1e}", flush=True)
        return difference <= 1e-6

    def two_threads(self, rounds: int) -> bool:
        """Prints the gains by the clock, and says whether the bytes are the same."""
        peak = self.spectrace.peak
        rates = [(self.ours(1), self.ours(2), peak(1), peak(2)) for _ in range(rounds)]
        one, two, peak_one, peak_two = (best(list(column)).clock for column in zip(*rates))
        same = all(filecmp.cmp(*pair, shallow=False) for pair in zip(self.our_files(1), self.our_files(2)))
        print(f"  Two threads: {two / one:.2f} times one, with {'the same' if same else 'OTHER'} bytes;", end=" ")
        print(f"the peak loop gains {peak_two / peak_one:.2f}", flush=True)
        return same


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run [--no-build]", description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"some of {', '.join(JOBS)}; all by default")
    default = PENOBSCOT if PENOBSCOT.exists() else ROOT / "test-data/sample.sgy"
    parser.add_argument("--input", type=Path, default=default, help="the SEG-Y file that gives the traces")
    parser.add_argument("--rounds", type=int, default=5, help="the best of these counts, for every contender")
    parser.add_argument("--no-peers", action="store_true", help="time Spectrace alone")
    parser.add_argument("--one-thread", action="store_true", help="leave out the run on two threads")
    options = parser.parse_args()
    if unknown := set(options.jobs) - set(JOBS):
        parser.error(f"there is no job {min(unknown)}; choose from {', '.join(JOBS)}")
    if not options.input.is_file() or options.rounds < 1:
        parser.error("give an --input that exists, and at least one round")

    print(f"{options.input.name}; NumPy {np.__version__} on {openblas.description()}")
    print("Traces a second and Spectrace's lead, each by processor time and then by the clock")
    passed = True
    for name in options.jobs or JOBS:
        job = JOBS[name]
        print(f"\n{job.chain}", flush=True)
        with tempfile.TemporaryDirectory() as scratch, Spectrace() as spectrace:
            contest = Contest(job, spectrace, Path(scratch))
            write_input(options.input, job.traces, contest.source)
            contest.warm_up(contest.ours)
            passed &= contest.one_thread(options.rounds, not options.no_peers)
            passed &= options.one_thread or contest.two_threads(options.rounds)
            passed &= name not in MAPPED or contest.along_horizon(options.rounds)
    if not passed:
        sys.exit("Some answers differ.")


if __name__ == "__main__":
    main()
