"""The affinv commands as functions, for Python and Sage. One process serves all calls. See docs/python.md."""
from __future__ import annotations

import atexit
import json
import operator
import os
import shutil
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from pathlib import Path
from typing import IO, Any, Literal

__all__ = ["Answer", "InputError", "Note", "ProcessError", "check", "close", "compare", "count", "decode", "join", "meet",
           "multiply", "show", "verify", "windows"]

Form = Literal["matrix", "edges", "pairs"]
Side = Literal["left", "right"]

_LAUNCHER = Path(__file__).resolve().parent.parent / "affinv"

#: How to start affinv. After changing it, call close().
command = [os.environ.get("AFFINV") or (str(_LAUNCHER) if _LAUNCHER.is_file() else shutil.which("affinv") or "affinv")]


class InputError(ValueError):
    """Input that cannot be read, or that is beyond a limit."""


class ProcessError(RuntimeError):
    """The process did not start, ended or failed. The next call starts another if need be."""


class Note(UserWarning):
    """The reader skipped something, or chose between two readings."""


class Answer(dict[str, Any]):
    """The JSON object of check or join. It is true for yes and false for no."""

    def __bool__(self) -> bool:
        return bool(self.get("realizable") or self.get("exists"))


class _Server:
    """The process of affinv serve, started at the first call."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.running: tuple[subprocess.Popen[bytes], IO[bytes]] | None = None
        self.inherited: list[object] = []

    def forget(self) -> None:
        """A forked child must not share its parent's process or lock, nor finalise files that a thread was using."""
        self.inherited.append(self.running)
        self.lock = threading.RLock()
        self.running = None

    def stop(self) -> str:
        """Returns what the process last said."""
        running, self.running = self.running, None
        if running is None:
            return ""
        process, log = running
        with process, log:
            process.kill()
            log.seek(0)
            return f"exit code {process.wait()}. {log.read()[-2000:].decode(errors='replace')}".strip()

    def start(self) -> subprocess.Popen[bytes]:
        self.stop()
        # A file cannot fill up as a pipe does. In a group of its own, the process outlives a Ctrl-C at the prompt.
        log = tempfile.TemporaryFile()
        try:
            process = subprocess.Popen([*command, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log,
                                       start_new_session=True)
        except OSError as error:
            log.close()
            raise ProcessError(f"cannot start {command[0]}: {error.strerror}; set AFFINV to its path") from None
        self.running = process, log
        return process

    def ask(self, request: list[str]) -> tuple[int, str, str]:
        unsent = memoryview(json.dumps(request).encode() + b"\n")
        with self.lock:
            process = self.running[0] if self.running and self.running[0].poll() is None else self.start()
            assert process.stdin and process.stdout
            try:
                while unsent:
                    unsent = unsent[os.write(process.stdin.fileno(), unsent):]
                reply = json.loads(process.stdout.readline().decode())
                return reply["code"], reply["out"], reply["err"]
            except (BrokenPipeError, json.JSONDecodeError):
                raise ProcessError(f"affinv ended without an answer, with {self.stop()}") from None
            except BaseException:
                # After an interrupt, the late reply would be taken for that of the next call.
                self.stop()
                raise


_server = _Server()
atexit.register(_server.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_server.forget)


def close() -> None:
    """Ends the process. The next call starts another."""
    with _server.lock:
        _server.stop()


def _run(arguments: list[str], text: str, **options: object) -> tuple[int, str]:
    for name, value in options.items():
        flag = "-n" if name == "n" else "--" + name.replace("_", "-")
        if value is not None and value is not False:
            arguments.append(flag if value is True else f"{flag}={value}")
    code, out, err = _server.ask([*arguments, text])
    if code > 1:
        raise (InputError if code == 2 else ProcessError)(err.strip().removeprefix("affinv: "))
    for line in err.splitlines():
        warnings.warn(line.removeprefix("note: "), Note, stacklevel=3)
    return code, out


def _integer(value: Any, place: str) -> int:
    if type(value).__name__ in ("bool", "bool_"):
        raise InputError(f"{place} is {value}, not a number")
    try:
        whole = operator.index(value)
    except (TypeError, ValueError):
        try:
            whole, size = int(value), abs(value)
            # In the value's own precision, the next integer must be another number.
            exact = whole == value and (whole == 0 or size + size / size - size == 1)
        except (TypeError, ValueError, ArithmeticError):
            exact = False
        if not exact:
            raise InputError(f"{place} is {value!r:.60}, which is not an integer, or may have been rounded") from None
    if whole.bit_length() > 63:
        raise InputError(f"{place} is over the limit of 2^61")
    return whole


def _optional(value: Any, place: str) -> int | None:
    return None if value is None else _integer(value, place)


def _items(value: Any, place: str, ordered: bool = True) -> Iterable[Any]:
    """Refuses whatever iterates over something other than its entries."""
    if type(value) in (list, tuple):
        return list(value)
    if isinstance(value, (str, bytes, Mapping)) or ordered and isinstance(value, Set) or hasattr(value, "iloc"):
        raise InputError(f"{place} is a {type(value).__name__}; give a list or an array")
    if hasattr(value, "is_directed"):
        raise InputError(f"{place} is a graph, which goes with the form 'edges'")
    if hasattr(value, "is_i_grassmannian") and value.parent().cartan_type().type() != "A":
        raise InputError(f"{place} is not of type A, and only type A is supported")
    # The rows of a sparse matrix or a numpy.matrix are matrices again.
    plain = value.toarray() if hasattr(value, "toarray") else value.getA() if hasattr(value, "getA") else value
    try:
        return list(plain)
    except TypeError:
        raise InputError(f"{place} is {value!r:.60}, not a list") from None


def _vector(value: Any, place: str) -> list[int]:
    return [x if type(x) is int and x.bit_length() < 64 else _integer(x, f"entry {i} of {place}")
            for i, x in enumerate(_items(value, place), 1)]


def _rows(rows: Iterable[Any], name: str) -> str:
    return str([_vector(row, f"{name} {i}") for i, row in enumerate(rows, 1)])


def _edge(edge: Any) -> list[Any]:
    """Without the None that Sage and networkx give for no weight, and with a weight out of its dictionary."""
    row = list(_items(edge, "an edge"))
    if len(row) == 3 and isinstance(row[2], Mapping):
        row[2] = row[2].get("weight")
    return row[:2] if len(row) == 3 and row[2] is None else row


def _input(form: Form, data: Any, n: Any, zero_based: bool) -> tuple[str, int | None]:
    n = _optional(n, "n")
    if isinstance(data, str):
        return data, n
    if form != "edges":
        return _rows(_items(data, "the input", ordered=form != "pairs"), "row"), n
    if hasattr(data, "is_directed"):
        if not data.is_directed():
            raise InputError("the graph is undirected")
        first = 0 if zero_based else 1
        labels = [_integer(vertex, "a vertex") for vertex in data]
        n = max(labels) + 1 - first if n is None and labels else n
        for label in labels:
            if label < first:
                raise InputError(f"there is a vertex {label}; labels start at 1, or at 0 with zero_based=True")
            if n is not None and label - first >= n:
                raise InputError(f"the vertex {label} is beyond n = {n}")
        data = data.edge_iterator() if hasattr(data, "edge_iterator") else data.edges(data=True)
    elif type(data).__name__.endswith("EdgeView"):
        raise InputError("this view of the edges leaves out their weights; give the graph itself")
    elif isinstance(data, Set):
        data = list(data)
    return _rows(map(_edge, _items(data, "the input")), "edge"), n


def check(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
          strict: bool = False, method: str | None = None, draw: str | Path | None = None, force: bool = False) -> Answer:
    """Whether a matrix, edges or pairs belong to an affine permutation. A graph's vertices go by their labels."""
    text, n = _input(form, data, n, zero_based)
    return Answer(json.loads(_run(["check", form, "--json"], text, n=n, partial=bool(partial), complete=bool(complete),
                                  zero_based=bool(zero_based), strict=bool(strict), method=method,
                                  draw=None if draw is None else Path(draw).absolute(), force=bool(force))[1]))


def verify(form: Form, data: Any, answer: Mapping[str, Any], *, n: Any = None, partial: bool = False, complete: bool = False,
           zero_based: bool = False, strict: bool = False, normalize: bool = False) -> bool:
    """Whether an answer of check stands for this input."""
    text, n = _input(form, data, n, zero_based)
    saved = json.dumps(dict(answer), default=lambda number: _integer(number, "a value in the answer"))
    return _run(["verify", form, "--answer", "-", "-e", text], saved, n=n, partial=bool(partial), complete=bool(complete),
                zero_based=bool(zero_based), strict=bool(strict), normalize=bool(normalize))[0] == 0


def _text(numbers: Any, place: str) -> str:
    return numbers if isinstance(numbers, str) else str(_vector(numbers, place))


def _vertices(vertices: Any) -> str | None:
    return None if vertices is None else ",".join(map(str, _vector(vertices, "the vertices")))


def show(window: Any, view: str | None = None, *, induced: Any = None, path: Any = None, normalize: bool = False,
         strict: bool = False) -> Any:
    """A summary, or one view, such as "length", "edges" or "core"."""
    return json.loads(_run(["show", "--json"], _text(window, "the window"), **{"as": view}, induced=_vertices(induced),
                           path=_vertices(path), normalize=bool(normalize), strict=bool(strict))[1])


def decode(numbers: Any, source: Literal["code", "word", "core", "partition"] = "code", *, n: Any = None,
           strict: bool = False) -> list[int]:
    """The window of a code, a word, a core or a bounded partition. All but a code need n."""
    return list(json.loads(_run(["decode", "--json", f"--from={source}"], _text(numbers, f"the {source}"),
                                n=_optional(n, "n"), strict=bool(strict))[1]))


def multiply(*factors: Any, demazure: bool = False, normalize: bool = False) -> list[int]:
    """The product, in which the last factor acts first."""
    return list(json.loads(_run(["multiply", "--json"], _rows(factors, "window"), demazure=bool(demazure),
                                normalize=bool(normalize))[1]))


def compare(u: Any, v: Any, *, normalize: bool = False) -> dict[str, str]:
    """How u stands to v in the "left", "right" and "bruhat" orders: "below", "above", "equal" or "incomparable"."""
    return dict(json.loads(_run(["compare", "--json"], _rows((u, v), "window"), normalize=bool(normalize))[1]))


def meet(*operands: Any, side: Side = "left", normalize: bool = False) -> list[int]:
    """The greatest lower bound in weak order."""
    return list(json.loads(_run(["meet", "--json"], _rows(operands, "window"), side=side, normalize=bool(normalize))[1]))


def join(*operands: Any, side: Side = "left", normalize: bool = False) -> Answer:
    """The least upper bound in weak order as "window", or else the "cycle" that forbids one."""
    return Answer(json.loads(_run(["join", "--json"], _rows(operands, "window"), side=side, normalize=bool(normalize))[1]))


def windows(n: Any, *, length: Any = None, max_weight: Any = None) -> list[list[int]]:
    """All windows of this length, or with no weight over max_weight."""
    out = _run(["list"], "", n=_integer(n, "n"), length=_optional(length, "length"),
               max_weight=_optional(max_weight, "max_weight"))[1]
    return [json.loads(line) for line in out.splitlines()]


def count(n: Any, *, length: Any = None, max_weight: Any = None) -> int:
    """How many windows() would return."""
    out = _run(["list", "--count"], "", n=_integer(n, "n"), length=_optional(length, "length"),
               max_weight=_optional(max_weight, "max_weight"))[1]
    # int() of a string refuses more than 4,300 digits.
    return int(Decimal(out))
