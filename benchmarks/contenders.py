"""Runs Spectrace or a peer from file to file, and times it."""

import os
import shlex
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
import segyio

from jobs.job import SAMPLES, Floats, Peer

ROOT = Path(__file__).resolve().parent.parent
APPLICATION = ROOT / "nbproject/suite/target/spectrace"
SOURCES = ROOT / "benchmarks/src/main/java/org/spectrace/benchmarks"
CLASSES = ROOT / "benchmarks/target/timed-runs"
VECTORS = "--add-modules=jdk.incubator.vector"
FILE_HEADER = 3600
RECORD = np.dtype([("header", "V240"), ("samples", ">f4", SAMPLES)])


class Rate(NamedTuple):
    """Work in a second of the whole process's processor time, and in a second by the clock."""

    processor: float
    clock: float


def read(path: Path, count: int | None = None) -> Floats:
    with segyio.open(path, ignore_geometry=True) as file:
        return file.trace.raw[:count]


def run_peer(peer: Peer, source: Path, outputs: list[Path]) -> Rate:
    """Does the peer's share of the traces. Headers are copied as bytes, which is fastest."""
    for path in outputs:
        path.unlink(missing_ok=True)
    processor, clock = time.process_time(), time.perf_counter()
    front = np.fromfile(source, np.uint8, FILE_HEADER)
    front[3224:3226] = (0, 5)  # IEEE floats
    records = np.fromfile(source, RECORD, peer.traces, offset=FILE_HEADER)
    for path, values in zip(outputs, peer.compute(read(source, peer.traces)), strict=True):
        records["samples"] = values
        with open(path, "wb") as file:
            file.write(front)
            file.write(records)
    return Rate(peer.traces / (time.process_time() - processor), peer.traces / (time.perf_counter() - clock))


def _tool(name: str) -> str:
    return str(Path(os.environ["JAVA_HOME"], "bin", name)) if "JAVA_HOME" in os.environ else name


class Spectrace:
    """A Java process with the application's modules and options, which stays warm between rounds."""

    def __init__(self) -> None:
        jars = [*(APPLICATION / "spectrace/modules").rglob("*.jar"), *APPLICATION.rglob("org-openide-util-lookup*.jar")]
        if not jars:
            sys.exit("The application is not assembled; run this without --no-build.")
        common = [VECTORS, "-cp", os.pathsep.join(map(str, [CLASSES, *jars]))]
        sources = [SOURCES / "TimedRuns.java", SOURCES / "PeakLoop.java"]
        if not CLASSES.exists() or CLASSES.stat().st_mtime < max(path.stat().st_mtime for path in sources):
            subprocess.run([_tool("javac"), *common, "-proc:none", "-nowarn", "-d", CLASSES, *sources], check=True)
            CLASSES.touch()
        options = [f"@{APPLICATION}/etc/jvm.options", *shlex.split(os.environ.get("SPECTRACE_JAVA_OPTS", ""))]
        self.process = subprocess.Popen(
            [_tool("java"), *options, *common, "org.spectrace.benchmarks.TimedRuns"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.allocated = 0.0

    def __enter__(self) -> "Spectrace":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.communicate()

    def run(self, source: Path, folder: Path, threads: int, chain: str) -> Rate:
        """Traces a second. Sets `allocated` to the bytes that a worker allocated for each."""
        shutil.rmtree(folder, ignore_errors=True)
        return self._ask(threads, source, folder, chain)

    def map(self, source: Path, output: Path, chain: str, horizon: Path) -> Rate:
        """Traces a second on one thread, from reading the horizon's text to writing the map's."""
        return self._ask(1, source, output, chain, horizon)

    def peak(self, threads: int) -> Rate:
        """Multiply-adds a second in a loop that does nothing else."""
        return self._ask(threads)

    def _ask(self, *fields: object) -> Rate:
        assert self.process.stdin and self.process.stdout
        # Linux's clock for another process: it counts the compiler and the collector too.
        used = (~self.process.pid << 3) | 2
        processor, clock = time.clock_gettime(used), time.perf_counter()
        print(*fields, sep="\t", file=self.process.stdin, flush=True)
        while not (answer := self.process.stdout.readline()).startswith("done "):
            if not answer:
                sys.exit("Spectrace failed, for the reason above.")
            sys.stderr.write(answer)
        work, self.allocated = map(float, answer.split()[1:])
        return Rate(work / (time.clock_gettime(used) - processor), work / (time.perf_counter() - clock))
