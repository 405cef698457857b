#!/usr/bin/env python3
"""Times whole processes for docs/speed.md. Run it from the top of the checkout; its files go to target/bench."""
import itertools
import json
import os
import pathlib
import random
import resource
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

WORK = pathlib.Path("target/bench")
CHECK = "check matrix --batch --json"


def passes(t: list[list[int]]) -> bool:
    """The paper's test, as one would write it in Python."""
    vertices = range(len(t))
    if any(t[a][b] and t[b][a] for a in vertices for b in range(a + 1)):
        return False
    out = [[b for b in vertices if t[a][b] or a < b and not t[b][a]] for a in vertices]
    s = [[t[a][b] - (a > b) for b in vertices] for a in vertices]
    return all(s[a][c] - s[a][b] - s[b][c] in (0, 1) for a in vertices for b in out[a] for c in out[b])


def random_graph(rng: random.Random, n: int = 6) -> list[list[int]]:
    """An inversion graph, half of them with one weight raised."""
    w = [r + n * rng.randrange(5) for r in rng.sample(range(n), n)]
    t = [[0] * n for _ in range(n)]
    for a, b in itertools.combinations(range(n), 2):
        k = (w[b] - w[a]) // n
        t[a][b], t[b][a] = max(k, 0), max(-k, 0)
    if rng.random() < 0.5:
        a, b = sorted(rng.sample(range(n), 2), key=w.__getitem__)
        t[a][b] += 1
    return t


def seconds(command: str, heap: str = "") -> float:
    """Exit codes 0 and 1 are answers."""
    start = time.perf_counter()
    code = subprocess.call(command, shell=True, env=dict(os.environ, JAVA_OPTS=heap))
    if code not in (0, 1):
        sys.exit(f"{command} exited with {code}")
    return time.perf_counter() - start


def in_turn(runs: int, *commands: str) -> list[float]:
    """The median time of each. They take turns, so that a slow spell of the machine falls on all alike."""
    return [statistics.median(times) for times in zip(*([seconds(command) for command in commands] for _ in range(runs)))]


def report(what: str, ours: float, theirs: float) -> None:
    print(f"{what}: {ours:.3f} s / {theirs:.3f} s = {ours / theirs:.2f}", flush=True)


def startup() -> None:
    (WORK / "Empty.java").write_text("class Empty { public static void main(String[] a) { } }")
    subprocess.check_call(["javac", WORK / "Empty.java"])
    for arguments in ("matrix examples/figure1.txt", "edges -e '[[4,1,1],[3,1,2],[4,2,1],[3,2,2]]'"):
        report(f"check {arguments} / an empty main",
               *in_turn(21, f"./affinv check {arguments} >/dev/null", f"java -cp {WORK} Empty"))


def batch() -> None:
    rng = random.Random(1)
    lines = WORK / "graphs.jsonl"
    lines.write_text("".join(json.dumps(random_graph(rng), separators=(",", ":")) + "\n" for _ in range(300_000)))
    python, launcher, jar = in_turn(7, f"{sys.executable} {__file__} baseline <{lines} >{WORK}/python.jsonl",
                                    f"./affinv {CHECK} {lines} >{WORK}/java.jsonl",
                                    f"java -jar target/launcher/affinv.jar {CHECK} {lines} >{WORK}/jar.jsonl")
    report("Python / batch", python, launcher)
    report("Python / batch by java -jar, with no options", python, jar)
    answers = [[json.loads(line)["realizable"] for line in open(WORK / name)] for name in ("python.jsonl", "java.jsonl")]
    if answers[0] != answers[1] or len(answers[0]) != 300_000:
        sys.exit("the two disagree")
    many = f"for i in $(seq 34); do cat {lines}; done | head -n %d | ./affinv {CHECK} | grep -c realizable"
    report("10 million / 1 million lines, in 64 MB", *(seconds(many % n, heap="-Xmx64m") for n in (10**7, 10**6)))


def large() -> None:
    n = 10_000
    file = WORK / "large.txt"
    code = " ".join(str(a * 37 % n * 3) for a in range(n))
    seconds(f"./affinv decode {code} | ./affinv show --as matrix >{file}", heap="-Xmx3g")
    print(f"n = {n} in 2 GB: {seconds(f'./affinv check matrix {file} | cut -c1-20', heap='-Xmx2g'):.1f} s", flush=True)
    file.unlink()


def sage() -> None:
    """The element is that of Benchmarks.withLength(100, 100_000)."""
    script = """
import time
A = AffinePermutationGroup(['A', 99, 1])
code = [37 * a % 100 * 200000 // 9900 for a in range(100)]
start = time.time(); w = A.from_lehmer_code(code[-1:] + code[:-1], 'increasing', 'right'); middle = time.time()
print('Sage: length', w.length(), 'in', time.time() - middle, 's; from the code in', middle - start, 's')"""
    if shutil.which("sage"):
        subprocess.check_call(["sage", "-c", script])
    else:
        print("Sage is not installed, so it was not timed")


def orders() -> None:
    """SageMath on the elements that Report has just timed. Its comparison remembers answers, so each run is a process."""
    cases = WORK / "orders.jsonl"
    if not shutil.which("sage") or not cases.exists():
        print("The orders were not timed: that needs Sage, and a run of mvn -Pbench -Dbench=orders before")
        return
    script = """
import json, time
for case in map(json.loads, open('%s')):
    A = AffinePermutationGroup(['A', len(case['u']) - 1, 1])
    call = {'demazureForSage': lambda u, v: list(map(int, u.apply_demazure_product(v))),
            'bruhatForSage': lambda u, v: bool(u.bruhat_le(v))}[case['name']]
    call(A.from_reduced_word([0]), A.from_reduced_word([1, 0, 2]))
    u, v = A(case['u']), A(case['v'])
    start = time.perf_counter(); answer = call(u, v); print(json.dumps([time.perf_counter() - start, answer]))""" % cases
    runs = [map(json.loads, subprocess.check_output(["sage", "-c", script], text=True).splitlines()) for _ in range(5)]
    for case, *results in zip(map(json.loads, cases.read_text().splitlines()), *runs, strict=True):
        if any(answer != case["answer"] for _, answer in results):
            sys.exit(f"Sage disagrees on {case['name']}")
        theirs = statistics.median(taken for taken, _ in results)
        ours = case["seconds"]
        print(f"{case['name']}, Sage / ours: {theirs * 1e3:.4g} / {ours * 1e3:.4g} ms = {theirs / ours:.0f}")


def python() -> None:
    """Calls on 1,000 graphs with n = 6, once Java has compiled its code, in turn with starts of the command."""
    sys.path.insert(0, "src/python")
    import affinv
    rng = random.Random(1)
    graphs = [random_graph(rng) for _ in range(1000)]
    expected = [passes(t) for t in graphs]

    def call() -> float:
        start = time.perf_counter()
        answers = [bool(affinv.check("matrix", t)) for t in graphs]
        taken = time.perf_counter() - start
        if answers != expected:
            sys.exit("the module and the paper's test disagree")
        return taken / len(graphs)

    print(f"the first 1,000 calls from Python, with the start: {call() * 1e6:.0f} us each")
    for _ in range(30):
        call()
    command = f"./affinv check matrix --json -e '{graphs[0]}' >/dev/null"
    turns = [(seconds(command), call()) for _ in range(11)]
    start, ours = (statistics.median(turn[i] for turn in turns) for i in (0, 1))
    print(f"starting the command / a call from Python: {start * 1e3:.0f} ms / {ours * 1e6:.0f} us = {start / ours:.0f}")


def processor(command: str) -> tuple[float, str]:
    """The processor time of a command, on all cores, and what it prints. Other work on the machine hardly changes it."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    out = subprocess.run(command, shell=True, stdout=subprocess.PIPE, text=True).stdout
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, out


def many() -> None:
    """The call check_many against the batch: from file to file, and as Python would use it, from lists to dictionaries."""
    sys.path.insert(0, "src/python")
    import affinv
    rng = random.Random(1)
    graphs = [random_graph(rng) for _ in range(300_000)]
    lines = WORK / "many.jsonl"
    for size in 30_000, 300_000:
        turns = []
        for _ in range(5):
            start = time.perf_counter()
            lines.write_text("".join(json.dumps(t, separators=(",", ":")) + "\n" for t in graphs[:size]))
            bare = seconds(f"./affinv {CHECK} {lines} >{WORK}/java.jsonl")
            expected = list(map(json.loads, open(WORK / "java.jsonl")))
            middle = time.perf_counter()
            answers = affinv.check_many("matrix", graphs[:size])
            turns.append((time.perf_counter() - middle, bare, middle - start))
            if answers != expected:
                sys.exit("the call and the batch disagree")
            del answers, expected
        call, bare, whole = (statistics.median(times) for times in zip(*turns))
        report(f"{size} graphs, check_many / the batch from file to file", call, bare)
        report(f"{size} graphs, check_many / the batch from lists to dictionaries", call, whole)


def classes() -> None:
    """Ours is the mean of 20 counts in one process, its start included, and without the launcher's options for small jobs."""
    ours, counts = processor("yes 9,8,7,6,5,4,3,2,1 | head -n 20"
                             " | JAVA_OPTS=-XX:+UseSerialGC ./affinv words --classes --count --batch")
    for recursion in "subsets", "barred":
        theirs, count = processor(f"{sys.executable} src/bench/classes.py {recursion}")
        if counts != count * 20 or not count:
            sys.exit("the counts of classes disagree")
        report(f"the classes of the longest element of S_9, Python by {recursion} / ours", theirs, ours / 20)


def interval() -> None:
    """Whole processes. Sage is cut off at 150 times our time."""
    if not shutil.which("sage"):
        print("Sage is not installed, so it was not timed")
        return
    ours, ranks = sorted(processor("./affinv interval 1,2,3,4,5 14,-14,-7,20,2 --ranks") for _ in range(5))[2]
    script = ("A = AffinePermutationGroup(['A', 4, 1]); v = A([14, -14, -7, 20, 2]);"
              " lengths = [w.length() for w in A.bruhat_interval(A.one(), v)]; print([lengths.count(i) for i in range(36)])")
    theirs, answer = processor(f'ulimit -c 0; ulimit -t {round(150 * ours)}; exec sage -c "{script}"')
    if answer and json.loads(answer) != json.loads(ranks):
        sys.exit("Sage disagrees on the interval")
    report(f"the lengths of a Bruhat interval, Sage{'' if answer else ' until cut off'} / ours", theirs, ours)


PARTS: dict[str, Callable[[], None]] = {
    part.__name__: part for part in (startup, batch, large, sage, orders, python, many, classes, interval)}

if __name__ == "__main__":
    if sys.argv[1:] == ["baseline"]:
        for line in sys.stdin:
            sys.stdout.write('{"realizable":true}\n' if passes(json.loads(line)) else '{"realizable":false}\n')
    else:
        WORK.mkdir(parents=True, exist_ok=True)
        subprocess.check_call(["./affinv", "--version"])
        for part in sys.argv[1:] or PARTS:
            PARTS[part]()
