"""Affine permutations and their inversion graphs, for Python and Sage. One Java process serves all calls.

>>> check("edges", [(3, 1, 2), (3, 2, 2), (4, 1, 1), (4, 2, 1)])
{'realizable': True, 'n': 4, 'window': [4, 5, -1, 2]}
"""
from __future__ import annotations

import atexit
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from . import _batches, _launch, _process, _values
from ._errors import InputError, ProcessError
from ._listing import Listing
from ._values import Form as Form

__all__ = ["Answer", "InputError", "ProcessError", "check", "check_many", "class_ranks", "close", "commutation_class", "compare",
           "completions", "count", "count_completions", "count_interval", "count_inversions", "count_reduced_words", "decode",
           "draw_classes", "draw_interval", "interval", "interval_ranks", "inversions", "join", "meet", "multiply",
           "random_windows", "reduced_words", "repair", "repairs", "shi_regions", "show", "to_latex", "to_lean", "verify",
           "windows"]

Side = Literal["left", "right"]
Order = Literal["bruhat", "left", "right"]

#: How to start affinv. After changing it, call close().
command = _launch.default()

_BATCH = 4000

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
            return _run(arguments, text)[1].strip().removeprefix("no: ")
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


def _run(arguments: list[str], text: str) -> tuple[int, str]:
    reply = _process.checked(_server.ask([*arguments, text]))
    return reply["code"], reply["out"]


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


def _listing(arguments: list[str], text: str) -> Iterator[Any]:
    return Listing(_server, [*arguments, text])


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


def _switches(*words: str, **switches: object) -> list[str]:
    return _flags(*words, **{name: bool(on) for name, on in switches.items()})


def _graph(verb: list[str], form: Form, data: Any, n: Any, **switches: bool) -> tuple[list[str], str]:
    text, size = _values.graph_or_set(form, data, n, switches["zero_based"])
    return _switches(*_flags(*verb, n=size), **switches), text


def _drawing(file: str | Path | None, force: bool) -> list[str]:
    return _flags(draw=None if file is None else Path(file).absolute(), force=bool(force))


def check(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
          multigraph: bool = False, signed: bool = False, shifted: bool = False, strict: bool = False, method: str | None = None,
          draw: str | Path | None = None, force: bool = False) -> Answer:
    """Whether a matrix, edges or pairs belong to an affine permutation. A graph's vertices go by their labels."""
    return _answer(*_graph(_flags("check", form, method=method), form, data, n, partial=partial, complete=complete,
                           zero_based=zero_based, multigraph=multigraph, signed=signed, shifted=shifted, strict=strict),
                   _drawing(draw, force))


def check_many(form: Form, inputs: Iterable[Any], *, n: Any = None, partial: bool = False, complete: bool = False,
               zero_based: bool = False, multigraph: bool = False, signed: bool = False, shifted: bool = False,
               strict: bool = False, method: str | None = None) -> list[Answer]:
    """The answers of check for each input, but much faster. An InputError says which input is at fault, counting from 1."""
    given, n = list(_values.items(inputs, "the list of inputs")), _values.optional(n, "n")
    verb = _switches(*_flags("check", form, method=method), partial=partial, complete=complete, zero_based=zero_based,
                     multigraph=multigraph, signed=signed, shifted=shifted, strict=strict)
    answers: list[Answer] = []
    unread: list[tuple[list[str], tuple[str, ...], str]] = []

    def read() -> None:
        if unread:
            arguments, lines, out = unread.pop()
            batch = list(map(Answer, _batches.objects(out)))
            for answer, line in zip(batch, lines):
                if not answer["realizable"]:
                    answer._question = arguments, line
            answers.extend(batch)

    with _batches.no_collection():
        for start in range(0, len(given), _BATCH):
            part = given[start:start + _BATCH]
            texts, sizes = zip(*_batches.texts(form, part, n, zero_based, start + 1))
            if len(set(sizes)) == 1 and not any(isinstance(data, str) for data in part):
                arguments = _flags(*verb, n=sizes[0])
                reply = _server.ask([*arguments, "--batch", "--json", "\n".join(texts)], meanwhile=read)
                if reply["code"] <= 1 and reply["out"].count("\n") == len(part):
                    unread.append((arguments, texts, reply["out"]))
                    continue
            # One by one, a string may have several lines, and an error is that of its own input.
            read()
            for place, (text, size) in enumerate(zip(texts, sizes), start + 1):
                with _batches.naming(place):
                    answers.append(_answer(_flags(*verb, n=size), text))
        read()
    return answers


def to_latex(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
             multigraph: bool = False, signed: bool = False, shifted: bool = False, strict: bool = False) -> str:
    """The answer of check, as sentences of LaTeX."""
    return _run(*_graph(["check", form, "--latex"], form, data, n, partial=partial, complete=complete, zero_based=zero_based,
                        multigraph=multigraph, signed=signed, shifted=shifted, strict=strict))[1].strip()


def to_lean(form: Form, data: Any, *, n: Any = None, partial: bool = False, complete: bool = False, zero_based: bool = False,
            multigraph: bool = False, signed: bool = False, shifted: bool = False, strict: bool = False) -> str:
    """The answer of check, as the text of one file that Lean checks."""
    return _run(*_graph(["check", form, "--lean"], form, data, n, partial=partial, complete=complete, zero_based=zero_based,
                        multigraph=multigraph, signed=signed, shifted=shifted, strict=strict))[1]


def verify(form: Form, data: Any, answer: Mapping[str, Any], *, n: Any = None, partial: bool = False, complete: bool = False,
           zero_based: bool = False, multigraph: bool = False, signed: bool = False, shifted: bool = False, strict: bool = False,
           normalize: bool = False, extended: bool = False) -> bool:
    """Whether an answer of check stands for this input."""
    arguments, text = _graph(["verify", form], form, data, n, partial=partial, complete=complete, zero_based=zero_based,
                             multigraph=multigraph, signed=signed, shifted=shifted, strict=strict, normalize=normalize,
                             extended=extended)
    saved = json.dumps(dict(answer), default=lambda number: _values.integer(number, "a value in the answer"))
    return _run([*arguments, "--answer", "-", "-e", text], saved)[0] == 0


def _repair(form: Form, max_changes: Any) -> list[str]:
    return _flags("repair", form, max_changes=_values.integer(max_changes, "max_changes"))


def repair(form: Form, data: Any, *, n: Any = None, max_changes: Any = 3, complete: bool = False, zero_based: bool = False,
           multigraph: bool = False, signed: bool = False, shifted: bool = False, strict: bool = False) -> Answer:
    """The fewest "changes" that give a yes, and the "window". False if they are too many. On a tie, "unique" is false."""
    return _answer(*_graph(_repair(form, max_changes), form, data, n, complete=complete, zero_based=zero_based,
                           multigraph=multigraph, signed=signed, shifted=shifted, strict=strict))


def repairs(form: Form, data: Any, *, n: Any = None, max_changes: Any = 3, complete: bool = False, zero_based: bool = False,
            multigraph: bool = False, signed: bool = False, shifted: bool = False,
            strict: bool = False) -> Iterator[dict[str, Any]]:
    """Every repair with the fewest changes, lazily. There is none if they are too many."""
    found = _listing(*_graph([*_repair(form, max_changes), "--all", "--json"], form, data, n, complete=complete,
                             zero_based=zero_based, multigraph=multigraph, signed=signed, shifted=shifted, strict=strict))
    return filter(lambda each: each["changes"] is not None, found)


def show(window: Any, view: str | None = None, *, induced: Any = None, path: Any = None, shi: Any = None,
         normalize: bool = False, extended: bool = False, strict: bool = False) -> Any:
    """A summary, or one view, such as "length", "edges" or "core"."""
    verb = _flags("show", **{"as": view}, induced=_values.vertices(induced), path=_values.vertices(path),
                  shi=_values.optional(shi, "shi"))
    return _json(_switches(*verb, normalize=normalize, extended=extended, strict=strict), _window(window))


def decode(numbers: Any, source: Literal["code", "word", "core", "partition"] = "code", *, n: Any = None,
           strict: bool = False) -> list[int]:
    """The window of a code, a word, a core or a bounded partition. All but a code need n."""
    return list(_json(_flags("decode", f"--from={source}", n=_values.optional(n, "n"), strict=bool(strict)),
                      _values.text(numbers, f"the {source}")))


def multiply(*factors: Any, demazure: bool = False, normalize: bool = False, extended: bool = False) -> list[int]:
    """The product, in which the last factor acts first. The factors may also come as one list."""
    return list(_json(_switches("multiply", demazure=demazure, normalize=normalize, extended=extended), _operands(*factors)))


def compare(u: Any, v: Any, *, normalize: bool = False, extended: bool = False) -> dict[str, str]:
    """How u stands to v in the "left", "right" and "bruhat" orders: "below", "above", "equal" or "incomparable"."""
    return dict(_json(_switches("compare", normalize=normalize, extended=extended), _operands(u, v)))


def meet(*operands: Any, side: Side = "left", normalize: bool = False, extended: bool = False) -> list[int]:
    """The greatest lower bound in weak order. The operands may also come as one list."""
    return list(_json(_switches("meet", f"--side={side}", normalize=normalize, extended=extended),
                      _operands(*operands, ordered=False)))


def join(*operands: Any, side: Side = "left", normalize: bool = False, extended: bool = False) -> Answer:
    """The least upper bound in weak order as "window", or else the "cycle" or the "shifts" that forbid one."""
    return _answer(_switches("join", f"--side={side}", normalize=normalize, extended=extended),
                   _operands(*operands, ordered=False))


def _group(n: Any, dominant: bool, **numbers: Any) -> list[str]:
    return _flags("list", n=_values.integer(n, "n"), dominant=bool(dominant),
                  **{name: _values.optional(number, name) for name, number in numbers.items()})


def windows(n: Any, *, length: Any = None, max_weight: Any = None, shi: Any = None, dominant: bool = False) -> list[list[int]]:
    """All windows of this length, or with no weight over max_weight, or those of shi_regions()."""
    return list(_listing(_group(n, dominant, length=length, max_weight=max_weight, shi=shi), ""))


def count(n: Any, *, length: Any = None, max_weight: Any = None, shi: Any = None, dominant: bool = False) -> int:
    """How many windows() would return."""
    return _count(_group(n, dominant, length=length, max_weight=max_weight, shi=shi), "")


def shi_regions(n: Any, shi: Any = 1, *, dominant: bool = False) -> Iterator[list[int]]:
    """The shortest element of each region of the m-Shi arrangement, where m is shi; lazily."""
    return _listing(_group(n, dominant, shi=shi), "")


def random_windows(n: Any, length: Any, samples: Any = 1, *, seed: Any = None) -> list[list[int]]:
    """Independent random windows of this length, each as likely as any other. One seed gives one list."""
    arguments = _flags("random", n=_values.integer(n, "n"), length=_values.integer(length, "length"),
                       samples=_values.integer(samples, "samples"), seed=_values.optional(seed, "seed"))
    return [json.loads(line) for line in _run(arguments, "")[1].splitlines()]


def reduced_words(window: Any, *, classes: bool = False, reversals: bool = False, normalize: bool = False,
                  extended: bool = False) -> Iterator[Any]:
    """The reduced words, or the first of each commutation class, lazily and in lexicographic order.

    With classes and reversals, each comes as a dictionary of its "word" and its "reversals".
    """
    return _listing(_switches("words", classes=classes, reversals=reversals, normalize=normalize, extended=extended),
                    _window(window))


def count_reduced_words(window: Any, *, classes: bool = False, normalize: bool = False, extended: bool = False) -> int:
    """The number of reduced words, or of their commutation classes."""
    return _count(_switches("words", classes=classes, normalize=normalize, extended=extended), _window(window))


def commutation_class(word: Any, n: Any) -> dict[str, Any]:
    """The class of a reduced word: its first "word", "window", "rank", "reversals", "lower-covers" and "upper-covers"."""
    return dict(_json(_flags("class", n=_values.integer(n, "n")), _values.text(word, "the word")))


def class_ranks(window: Any, *, normalize: bool = False, extended: bool = False) -> list[int]:
    """How many commutation classes have each rank in the second higher Bruhat order, from 0 up."""
    return list(_json(_switches("words", "--classes", "--ranks", normalize=normalize, extended=extended), _window(window)))


def draw_classes(window: Any, file: str | Path, *, normalize: bool = False, extended: bool = False, force: bool = False) -> None:
    """Draws the Hasse diagram of the commutation classes in a .svg, .dot, .tikz or .tex file."""
    _run(_switches("words", "--classes", "--limit=0", *_drawing(file, force), normalize=normalize, extended=extended),
         _window(window))


def inversions(window: Any, k: Any = 2, *, normalize: bool = False, extended: bool = False) -> Iterator[list[int]]:
    """The k increasing places, the first of them in 1..n, at which the permutation decreases; lazily."""
    return _listing(_switches("inversions", f"-k={_values.integer(k, 'k')}", normalize=normalize, extended=extended),
                    _window(window))


def count_inversions(window: Any, k: Any = 2, *, normalize: bool = False, extended: bool = False) -> int:
    """The number of k-inversions."""
    return _count(_switches("inversions", f"-k={_values.integer(k, 'k')}", normalize=normalize, extended=extended),
                  _window(window))


def interval(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False, extended: bool = False) -> Iterator[list[int]]:
    """The windows from u up to v, lazily."""
    return _listing(_switches("interval", f"--order={order}", normalize=normalize, extended=extended), _operands(u, v))


def count_interval(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False, extended: bool = False) -> int:
    """The number of windows from u up to v."""
    return _count(_switches("interval", f"--order={order}", normalize=normalize, extended=extended), _operands(u, v))


def interval_ranks(u: Any, v: Any, order: Order = "bruhat", *, normalize: bool = False, extended: bool = False) -> list[int]:
    """How many windows from u up to v have each length, from that of u up."""
    return list(_json(_switches("interval", "--ranks", f"--order={order}", normalize=normalize, extended=extended),
                      _operands(u, v)))


def draw_interval(u: Any, v: Any, file: str | Path, order: Order = "bruhat", *, normalize: bool = False, extended: bool = False,
                  force: bool = False) -> None:
    """Draws the Hasse diagram in a .svg, .dot, .tikz or .tex file."""
    _run(_switches("interval", "--limit=0", f"--order={order}", *_drawing(file, force), normalize=normalize, extended=extended),
         _operands(u, v))


def _bounded(max_weight: Any, at_least: Any, at_most: Any) -> list[str]:
    bounds = [f"--{name}={','.join(map(str, _values.vector(bound, 'a bound')))}"
              for name, given in (("at-least", at_least), ("at-most", at_most))
              for bound in _values.items(given, "the list of bounds", ordered=False)]
    return _flags("completions", *bounds, max_weight=_values.optional(max_weight, "max_weight"))


def completions(edges: Any, *, n: Any = None, max_weight: Any = None, at_least: Any = (), at_most: Any = (),
                zero_based: bool = False, multigraph: bool = False, signed: bool = False,
                strict: bool = False) -> Iterator[list[int]]:
    """Every window whose graph has these edges, lazily. A bound (a, b, k) is one on the signed weight from a to b."""
    return _listing(*_graph(_bounded(max_weight, at_least, at_most), "edges", edges, n, zero_based=zero_based,
                            multigraph=multigraph, signed=signed, strict=strict))


def count_completions(edges: Any, *, n: Any = None, max_weight: Any = None, at_least: Any = (), at_most: Any = (),
                      zero_based: bool = False, multigraph: bool = False, signed: bool = False, strict: bool = False) -> int:
    """The number of windows that completions() gives."""
    return _count(*_graph(_bounded(max_weight, at_least, at_most), "edges", edges, n, zero_based=zero_based,
                          multigraph=multigraph, signed=signed, strict=strict))
