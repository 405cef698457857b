"""Turns the objects of Python, NumPy, networkx and Sage into exact text for the command line."""
from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping, Set
from typing import Any, Literal

from ._errors import InputError

Form = Literal["matrix", "edges", "pairs"]


def integer(value: Any, place: str) -> int:
    if type(value).__name__ in ("bool", "bool_"):
        raise InputError(f"{place} is {value}, not a number")
    try:
        whole = operator.index(value)
    except (TypeError, ValueError):
        if hasattr(value, "__len__") and getattr(value, "ndim", None) != 0:
            raise InputError(f"{place} is {value!r:.60}, not a number") from None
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


def optional(value: Any, place: str) -> int | None:
    return None if value is None else integer(value, place)


def items(value: Any, place: str, ordered: bool = True) -> Iterable[Any]:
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


def vector(value: Any, place: str) -> list[int]:
    return [x if type(x) is int and x.bit_length() < 64 else integer(x, f"entry {i} of {place}")
            for i, x in enumerate(items(value, place), 1)]


def rows(table: Iterable[Any], name: str) -> str:
    return str([vector(row, f"{name} {i}") for i, row in enumerate(table, 1)])


def _edge(edge: Any) -> list[Any]:
    """Without the None that Sage and networkx give for no weight, and with a weight out of its dictionary."""
    row = list(items(edge, "an edge"))
    if len(row) == 3 and isinstance(row[2], Mapping):
        row[2] = row[2].get("weight")
    return row[:2] if len(row) == 3 and row[2] is None else row


def _hides_weights(view: Any) -> bool:
    """Whether this is a view of networkx whose third entries are not the weights that its graph has."""
    name = type(view).__name__
    if not name.endswith("EdgeDataView"):
        return name.endswith("EdgeView")
    return bool(getattr(view, "keys", False)) or view._data is False and any("weight" in d for *_, d in view._viewer.data())


def graph_or_set(form: Form, data: Any, n: Any, zero_based: bool) -> tuple[str, int | None]:
    """The text, and the n that goes with it."""
    n = optional(n, "n")
    if isinstance(data, str):
        return data, n
    if form != "edges":
        return rows(items(data, "the input", ordered=form != "pairs"), "row"), n
    if hasattr(data, "is_directed"):
        if not data.is_directed():
            raise InputError("the graph is undirected")
        first = 0 if zero_based else 1
        labels = [integer(vertex, "a vertex") for vertex in data]
        n = max(labels) + 1 - first if n is None and labels else n
        for label in labels:
            if label < first:
                raise InputError(f"there is a vertex {label}; labels start at 1, or at 0 with zero_based=True")
            if n is not None and label - first >= n:
                raise InputError(f"the vertex {label} is beyond n = {n}")
        data = data.edge_iterator() if hasattr(data, "edge_iterator") else data.edges(data=True)
    elif _hides_weights(data):
        raise InputError("this view of the edges leaves out their weights, or has keys in their place; give the graph itself,"
                         " or edges(nodes, data='weight') without keys")
    elif isinstance(data, Set):
        data = list(data)
    return rows(map(_edge, items(data, "the input")), "edge"), n


def text(numbers: Any, place: str) -> str:
    return numbers if isinstance(numbers, str) else str(vector(numbers, place))


def vertices(chosen: Any) -> str | None:
    return None if chosen is None else ",".join(map(str, vector(chosen, "the vertices")))


def weyl_word(element: Any, place: str) -> tuple[list[int], int] | None:
    """A word and n for an element of one of Sage's Weyl or Coxeter groups, which unlike a permutation has no entries."""
    if hasattr(element, "__len__") or not hasattr(element, "reduced_word"):
        return None
    group = element.parent()
    n, orders = len(group.index_set()), group.coxeter_matrix()
    # The Coxeter matrix tells the type whichever way the group was made. Sage writes infinity as -1.
    if n < 2 or list(group.index_set()) != list(range(n)) or any(
            orders[i, j] != (-1 if n == 2 else 3 if j - i in (1, n - 1) else 2) for j in range(n) for i in range(j)):
        raise InputError(f"{place} is not in an affine group of type A with the generators 0..n-1, and only those are supported")
    return vector(element.reduced_word(), place), n
