"""Many inputs as the lines of one batch. The time goes to writing and reading JSON, so both are done in bulk."""
from __future__ import annotations

import gc
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from . import _values
from ._errors import InputError


def texts(form: _values.Form, inputs: list[Any], n: int | None, zero_based: bool, first: int) -> list[tuple[str, int | None]]:
    """The text of each input, and its n. An input may be an iterator, so it is read here and nowhere else."""
    plain = _plain(inputs)
    if plain is not None:
        return [(line, n) for line in plain]
    found = []
    for place, data in enumerate(inputs, first):
        with naming(place):
            found.append(_values.graph_or_set(form, data, n, zero_based))
    return found


@contextmanager
def naming(place: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"input {place}: {error}") from None


def _plain(inputs: list[Any]) -> list[str] | None:
    """The lines, if each input is rows of ints. Any other value shows in the text, so none is looked at by itself."""
    try:
        text = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_integer_array).encode(inputs)
    except (TypeError, ValueError, RecursionError):
        return None
    if text.encode().translate(None, b"-0123456789,[]") or not text.startswith("[[[") or not text.endswith("]]]"):
        return None
    parts = text[1:-1].replace("]],[[", "]]\n[[").split("\n")
    return parts if len(parts) == len(inputs) else None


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
