"""Affine permutations and their inversion graphs, for Python and Sage. One Java process serves all calls.

>>> check("edges", [(3, 1, 2), (3, 2, 2), (4, 1, 1), (4, 2, 1)])
{'realizable': True, 'n': 4, 'window': [4, 5, -1, 2]}
"""
from __future__ import annotations

import atexit
import itertools
import json
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from . import _batches, _launch, _process, _values
from ._errors import InputError, Note, ProcessError
from ._values import Form as Form

__all__ = ["Answer", "InputError", "Note", "ProcessError", "check", "check_many", "close", "compare", "completions", "count",
           "count_completions", "count_interval", "count_inversions", "count_reduced_words", "decode", "draw_interval",
           "interval", "interval_ranks", "inversions", "join", "meet", "multiply", "random_windows", "reduced_words", "repair",
           "show", "to_latex", "verify", "windows"]

Side = Literal["left", "right"]
Order = Literal["bruhat", "left", "right"]

#: How to start affinv. After changing it, call close().
command = _launch.default()

_BATCH = 4000
_SHORT_LISTING = 1000
_SHORT_LISTING_BYTES = 1_000_000

_server = _process.Server(lambda: command)
atexit.register(_server.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_server.forget)


class Answer(dict[str, Any]):
    """The JSON object of check, join or repair. It is true for yes and false for no."""

    _question: tuple[list[str], str] | None = None

    def __bool__(self) -> bool:
        return bool(self.get("realizable") or self.get("exists") or self.get("changes") is not None)

    def explain(self) -> str:
        """What the command line says: for a no, a sentence that can be checked by hand."""
        if self._question is not None:
            arguments, text = self._question
            return _ask(arguments, text)[1].strip().removeprefix("no: ")
        if not self:
            raise InputError("this answer was not returned by a call, so its input is not known")
        return f"The window is ({', '.join(map(str, self['window']))})."


def close() -> None:
    """Ends the process. The next call starts another."""
    with _server.lock:
        _server.stop()


def _flags(*words: str, **options: object) -> list[str]:
    arguments = list(words)
    for name, value in options.items():
        flag = "-" + name if len(name) == 1 else "--" + name.replace("_", "-")
        if value is not None and value is not False:
            arguments.append(flag if value is True else f"{flag}={value}")
    return arguments


def _ask(arguments: list[str], text: str) -> tuple[int, str, str]:
    code, out, err = _server.ask([*arguments, text])
    if code > 1:
        raise _process.failure(code, err)
    return code, out, err


def _run(arguments: list[str], text: str) -> tuple[int, str]:
    code, out, err = _ask(arguments, text)
    for line in err.splitlines():
        # A note is laid at the caller's line, however deep the call is here.
        depth = 1
        while sys._getframe(depth - 1).f_globals is globals():
            depth += 1
        warnings.warn(line.removeprefix("note: "), Note, stacklevel=depth)
    return code, out


def _json(arguments: list[str], text: str) -> Any:
    return json.loads(_run([*arguments, "--json"], text)[1])


def _answer(arguments: list[str], text: str, only_once: Iterable[str] = ()) -> Answer:
    answer = Answer(_json([*arguments, *only_once], text))
    # A yes needs no input to be explained, and that may be large.
    if not answer or "changes" in answer:
        answer._question = arguments, text
    return answer


def _count(arguments: list[str], text: str) -> int:
    # int() of a string refuses more than 4,300 digits.
    return int(Decimal(_run([*arguments, "--count"], text)[1]))


def _listing(arguments: list[str], text: str) -> Iterator[list[int]]:
    """Raises a refusal at once. Only a long listing is worth a process of its own, which can wait for its reader."""
    first = _run([*arguments, "--limit=1"], text)[1]

    def lines() -> Iterator[str | bytes]:
        yield first
        most = min(_SHORT_LISTING, 2 + _SHORT_LISTING_BYTES // len(first))
        head = _ask([*arguments, f"--limit={most}"], text)[1].splitlines()
        yield from head[1:]
        if len(head) == most:
            yield from itertools.islice(_process.stream(command, arguments, text), most, None)

    return (json.loads(line) for line in (lines() if first else ()))


def _entries(window: Any, place: str) -> list[int]:
    word = _values.weyl_word(window, place)
    return _values.vector(window, place) if word is None else decode(word[0], "word", n=word[1])


def _window(window: Any) -> str:
    return window if isinstance(window, str) else str(_entries(window, "the window"))


def _operands(*operands: Any, ordered: bool = True) -> str:
    """Windows, given one by one or as one list."""
    if len(operands) == 1 and not hasattr(operands[0], "reduced_word"):
        inner = list(_values.items(operands[0], "window 1", ordered=ordered))
        several = any(hasattr(each, "__len__") or hasattr(each, "reduced_word") for each in inner)
        operands = tuple(inner) if several else (inner if isinstance(operands[0], Iterator) else operands[0],)
    return str([_entries(window, f"window {i}") for i, window in enumerate(operands, 1)])


def _graph(verb: str, form: Form, data: Any, n: Any, **switches: bool) -> tuple[list[str], str]:
    text, size = _values.graph_or_set(form, data, n, switches["zero_based"])
    return _flags(verb, form, n=size, **{name: bool(on) for name, on in switches.items()}), text


def check(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
          strict: bool = False, method: str | None = None, draw: str | Path | None = None, force: bool = False) -> Answer:
    """Whether a matrix, edges or pairs belong to an affine permutation. A graph's vertices go by their labels."""
    arguments, text = _graph("check", form, data, n, partial=partial, complete=complete, zero_based=zero_based, strict=strict)
    return _answer(_flags(*arguments, method=method), text,
                   _flags(draw=None if draw is None else Path(draw).absolute(), force=bool(force)))


def check_many(form: Form, inputs: Iterable[Any], *, n: Any = None, partial: bool = False, complete: bool = False,
               zero_based: bool = False, strict: bool = False, method: str | None = None) -> list[Answer]:
    """The answers of check for each input, but much faster. An InputError says which input is at fault, counting from 1."""
    given, n = list(_values.items(inputs, "the list of inputs")), _values.optional(n, "n")
    switches = {"partial": bool(partial), "complete": bool(complete), "zero_based": bool(zero_based), "strict": bool(strict)}
    answers: list[Answer] = []
    unread: list[tuple[list[str], str, str]] = []

    def read() -> None:
        if unread:
            arguments, text, out = unread.pop()
            batch = list(map(Answer, _batches.objects(out)))
            for answer, line in zip(batch, text.split("\n")):
                if not answer["realizable"]:
                    answer._question = arguments, line
            answers.extend(batch)

    with _batches.no_collection():
        for start in range(0, len(given), _BATCH):
            part = given[start:start + _BATCH]
            lines = _batches.lines(form, part, n, zero_based)
            if lines is not None:
                arguments = _flags("check", form, n=lines[1], method=method, **switches)
                code, out, err = _server.ask([*arguments, "--batch", "--json", lines[0]], meanwhile=read)
                if code <= 1 and not err and out.count("\n") == len(part):
                    unread.append((arguments, lines[0], out))
                    continue
            # One by one, each note and each error is that of its own input.
            read()
            for place, data in enumerate(part, start + 1):
                try:
                    answers.append(check(form, data, n=n, partial=partial, complete=complete, zero_based=zero_based,
                                         strict=strict, method=method))
                except InputError as error:
                    raise InputError(f"input {place}: {error}") from None
        read()
    return answers


def to_latex(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
             strict: bool = False) -> str:
    """The answer of check, as sentences of LaTeX."""
    arguments, text = _graph("check", form, data, n, partial=partial, complete=complete, zero_based=zero_based, strict=strict)
    return _run([*arguments, "--latex"], text)[1].strip()


def verify(form: Form, data: Any, answer: Mapping[str, Any], *, n: Any = None, partial: bool = False, complete: bool = False,
           zero_based: bool = False, strict: bool = False, normalize: bool = False) -> bool:
    """Whether an answer of check stands for this input."""
    arguments, text = _graph("verify", form, data, n, partial=partial, complete=complete, zero_based=zero_based, strict=strict,
                             normalize=normalize)
    saved = json.dumps(dict(answer), default=lambda number: _values.integer(number, "a value in the answer"))
    return _run([*arguments, "--answer", "-", "-e", text], saved)[0] == 0


def repair(form: Literal["matrix", "edges"], data: Any, *, n: Any = None, max_changes: Any = 3, complete: bool = False,
           zero_based: bool = False, strict: bool = False) -> Answer:
    """The fewest "changes" that make an inversion graph, with their "edges" and the "window". False if they are too many."""
    arguments, text = _graph("repair", form, data, n, complete=complete, zero_based=zero_based, strict=strict)
    return _answer(_flags(*arguments, max_changes=_values.integer(max_changes, "max_changes")), text)


def show(window: Any, view: str | None = None, *, induced: Any = None, path: Any = None, normalize: bool = False,
         strict: bool = False) -> Any:
    """A summary, or one view, such as "length", "edges" or "core"."""
    return _json(_flags("show", **{"as": view}, induced=_values.vertices(induced), path=_values.vertices(path),
                        normalize=bool(normalize), strict=bool(strict)), _window(window))


def decode(numbers: Any, source: Literal["code", "word", "core", "partition"] = "code", *, n: Any = None,
           strict: bool = False) -> list[int]:
    """The window of a code, a word, a core or a bounded partition. All but a code need n."""
    return list(_json(_flags("decode", f"--from={source}", n=_values.optional(n, "n"), strict=bool(strict)),
                      _values.text(numbers, f"the {source}")))


def multiply(*factors: Any, demazure: bool = False, normalize: bool = False) -> list[int]:
    """The product, in which the last factor acts first. The factors may also come as one list."""
    return list(_json(_flags("multiply", demazure=bool(demazure), normalize=bool(normalize)), _operands(*factors)))


def compare(u: Any, v: Any, *, normalize: bool = False) -> dict[str, str]:
    """How u stands to v in the "left", "right" and "bruhat" orders: "below", "above", "equal" or "incomparable"."""
    return dict(_json(_flags("compare", normalize=bool(normalize)), _operands(u, v)))


def meet(*operands: Any, side: Side = "left", normalize: bool = False) -> list[int]:
    """The greatest lower bound in weak order. The operands may also come as one list."""
    return list(_json(_flags("meet", side=side, normalize=bool(normalize)), _operands(*operands, ordered=False)))


def join(*operands: Any, side: Side = "left", normalize: bool = False) -> Answer:
    """The least upper bound in weak order as "window", or else the "cycle" that forbids one."""
    return _answer(_flags("join", side=side, normalize=bool(normalize)), _operands(*operands, ordered=False))


def _group(n: Any, length: Any, max_weight: Any) -> list[str]:
    return _flags("list", n=_values.integer(n, "n"), length=_values.optional(length, "length"),
                  max_weight=_values.optional(max_weight, "max_weight"))


def windows(n: Any, *, length: Any = None, max_weight: Any = None) -> list[list[int]]:
    """All windows of this length, or with no weight over max_weight."""
    return [json.loads(line) for line in _run(_group(n, length, max_weight), "")[1].splitlines()]


def count(n: Any, *, length: Any = None, max_weight: Any = None) -> int:
    """How many windows() would return."""
    return _count(_group(n, length, max_weight), "")


def random_windows(n: Any, length: Any, samples: Any = 1, *, seed: Any = None) -> list[list[int]]:
    """Independent random windows of this length, each as likely as any other. One seed gives one list."""
    arguments = _flags("random", n=_values.integer(n, "n"), length=_values.integer(length, "length"),
                       samples=_values.integer(samples, "samples"), seed=_values.optional(seed, "seed"))
    return [json.loads(line) for line in _run(arguments, "")[1].splitlines()]


def reduced_words(window: Any, *, classes: bool = False, normalize: bool = False) -> Iterator[list[int]]:
    """The reduced words, or the least one of each commutation class, lazily and in lexicographic order."""
    return _listing(_flags("words", classes=bool(classes), normalize=bool(normalize)), _window(window))


def count_reduced_words(window: Any, *, classes: bool = False, normalize: bool = False) -> int:
    """The number of reduced words, or of their commutation classes."""
    return _count(_flags("words", classes=bool(classes), normalize=bool(normalize)), _window(window))


def inversions(window: Any, k: Any = 2, *, normalize: bool = False) -> Iterator[list[int]]:
    """The k increasing places, the first of them in 1..n, at which the permutation decreases; lazily."""
    return _listing(_flags("inversions", k=_values.integer(k, "k"), normalize=bool(normalize)), _window(window))


def count_inversions(window: Any, k: Any = 2, *, normalize: bool = False) -> int:
    """The number of k-inversions."""
    return _count(_flags("inversions", k=_values.integer(k, "k"), normalize=bool(normalize)), _window(window))


def interval(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False) -> Iterator[list[int]]:
    """The windows from u up to v, lazily."""
    return _listing(_flags("interval", order=order, normalize=bool(normalize)), _operands(u, v))


def count_interval(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False) -> int:
    """The number of windows from u up to v."""
    return _count(_flags("interval", order=order, normalize=bool(normalize)), _operands(u, v))


def interval_ranks(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False) -> list[int]:
    """How many windows from u up to v have each length, from that of u up."""
    return list(_json(_flags("interval", "--ranks", order=order, normalize=bool(normalize)), _operands(u, v)))


def draw_interval(u: Any, v: Any, file: str | Path, order: Order = "bruhat", *, normalize: bool = False,
                  force: bool = False) -> None:
    """Draws the Hasse diagram in a .svg, .dot, .tikz or .tex file."""
    _run(_flags("interval", "--limit=0", order=order, normalize=bool(normalize), draw=Path(file).absolute(), force=bool(force)),
         _operands(u, v))


def _partial(edges: Any, n: Any, max_weight: Any, zero_based: bool, strict: bool) -> tuple[list[str], str]:
    text, size = _values.graph_or_set("edges", edges, n, zero_based)
    return _flags("completions", n=size, max_weight=_values.optional(max_weight, "max_weight"), zero_based=bool(zero_based),
                  strict=bool(strict)), text


def completions(edges: Any, *, n: Any = None, max_weight: Any = None, zero_based: bool = False,
                strict: bool = False) -> Iterator[list[int]]:
    """Every window whose graph has these edges, lazily. Unless the edges connect all vertices, give max_weight."""
    return _listing(*_partial(edges, n, max_weight, zero_based, strict))


def count_completions(edges: Any, *, n: Any = None, max_weight: Any = None, zero_based: bool = False,
                      strict: bool = False) -> int:
    """The number of windows whose graph has these edges."""
    return _count(*_partial(edges, n, max_weight, zero_based, strict))
