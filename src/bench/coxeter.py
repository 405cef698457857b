#!/usr/bin/env python3
"""Times `interval --ranks` against `betti` of du Cloux's Coxeter 3, whose path it takes. Run it from the top of the checkout."""
import json
import re
import resource
import statistics
import subprocess
import sys

TOPS = ("33,-35,-21,36,2", "-17,21,2,-8,17,6", "601,2,-597")
RUNS = 7


def processor(command: list[str], text: str = "") -> tuple[float, str]:
    """The processor time of a whole process, and its output."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    out = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, out


def compare(coxeter: str, top: str) -> None:
    n = top.count(",") + 1
    word = json.loads(processor(["./affinv", "show", top, "--as", "word", "--json"])[1])
    # Its type a is affine, and its generators count from 1.
    session = f"type\na\n{n}\nbetti\n{''.join(str(letter + 1) for letter in word)}\nqq\n"
    command = ["./affinv", "interval", ",".join(map(str, range(1, n + 1))), top, "--ranks"]
    runs = [(*processor(command), *processor([coxeter], session)) for _ in range(RUNS)]
    if json.loads(runs[0][1]) != [int(count) for count in re.findall(r"h\[\d+\] *= *(\d+)", runs[0][3])]:
        sys.exit(f"Coxeter 3 disagrees below {top}")
    ours, theirs = statistics.median(run[0] for run in runs), statistics.median(run[2] for run in runs)
    print(f"below {top}, ours / Coxeter 3: {ours:.2f} s / {theirs:.2f} s = {ours / theirs:.2f}", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: python3 src/bench/coxeter.py PATH_OF_COXETER")
    for each in TOPS:
        compare(sys.argv[1], each)
