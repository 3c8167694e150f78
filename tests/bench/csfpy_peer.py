"""Times csfpy on geometry.yaml in the working directory, and prints the result as JSON."""

import contextlib
import json
import sys
import time
from collections.abc import Callable

from csf import section_full_analysis
from csf.io.csf_reader import CSFReader


def best_ms(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(1e3 * (time.perf_counter() - start))
    return min(times)


def main() -> dict[str, float]:
    zs = [float(word) for word in sys.argv[1:]]
    field = CSFReader().read_file("geometry.yaml").field

    def analyse() -> list[dict[str, float]]:
        return [section_full_analysis(field.section(z), compute_vroark=False) for z in zs]

    return {
        "loadMs": best_ms(lambda: CSFReader().read_file("geometry.yaml"), 3),
        "stationMs": best_ms(analyse, 3) / len(zs),
        "Ix": analyse()[0]["Ix"],
    }


with contextlib.redirect_stdout(sys.stderr):
    result = main()
print(json.dumps(result))
