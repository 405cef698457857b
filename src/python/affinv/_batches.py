"""Many inputs as the lines of one batch. The time goes to writing and reading JSON, so both are done in bulk."""
from __future__ import annotations

import gc
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from . import _values
from ._errors import InputError


def lines(form: _values.Form, inputs: list[Any], n: int | None, zero_based: bool) -> tuple[str, int | None] | None:
    """A line for each input and the n of them all, or None if they have to be taken one by one."""
    plain = _plain(inputs)
    if plain is not None:
        return plain, n
    if any(isinstance(data, str) for data in inputs):
        return None
    try:
        texts, sizes = zip(*(_values.graph_or_set(form, data, n, zero_based) for data in inputs))
    except InputError:
        return None
    return ("\n".join(texts), sizes[0]) if len(set(sizes)) == 1 else None


def _plain(inputs: list[Any]) -> str | None:
    """The lines, if each input is rows of ints. Any other value shows in the text, so none is looked at by itself."""
    try:
        text = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_integer_array).encode(inputs)
    except (TypeError, ValueError, RecursionError):
        return None
    if text.encode().translate(None, b"-0123456789,[]") or not text.startswith("[[[") or not text.endswith("]]]"):
        return None
    parts = text[1:-1].replace("]],[[", "]]\n[[")
    return parts if parts.count("\n") == len(inputs) - 1 else None


def _integer_array(value: Any) -> Any:
    if getattr(getattr(value, "dtype", None), "kind", None) not in ("i", "u") or not hasattr(value, "tolist"):
        raise TypeError
    return value.tolist()


def objects(out: str) -> list[dict[str, Any]]:
    return list(json.loads("[" + out.rstrip().replace("\n", ",") + "]"))


@contextmanager
def no_collection() -> Iterator[None]:
    """Answers have no cycles, and the collector's search for some would take longer than reading them."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
