"""Times a call of the installed huddle module on a pandas frame, and its command on the same file.

Usage: package.py LOG.parquet ESTIMATORS. Prints the median seconds of each over five runs.
"""

import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable

import huddle
import pandas as pd

RUNS = 5


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def main(path: str, estimators: str) -> None:
    warnings.simplefilter("ignore")
    frame = pd.read_parquet(path)
    flags = ["--target-action", "proposed", "--estimators", estimators, "--format", "json"]
    flags.append("--no-cluster-curve")
    command = [sys.executable, "-m", "huddle", "evaluate", path, *flags]

    def call() -> object:
        return huddle.evaluate(frame, target="proposed", estimators=estimators, progress=False)

    def run() -> object:
        return subprocess.run(command, check=True, capture_output=True)

    times = [(seconds(call), seconds(run)) for _ in range(RUNS)]
    print(*(statistics.median(each) for each in zip(*times, strict=True)))


if __name__ == "__main__":
    main(*sys.argv[1:])
