"""A list that is fetched piece by piece."""
from __future__ import annotations

import json
from collections import deque
from collections.abc import Iterator
from typing import Any

from ._process import Running, Server, checked


class Listing(Iterator[Any]):
    """The JSON lines of a command. It ends only when Java has said that the list is whole, and raises a refusal at once.

    A command always lists in the same order. So after a fork, a Ctrl-C or close(), the new process lists again, and the rows
    that were already fetched are passed over.
    """

    def __init__(self, server: Server, request: list[str]) -> None:
        self._server, self._request = server, request
        self._source: Running | None = None
        self._name: str | None = None
        self._rows: deque[str] = deque()
        self._fetched = self._repeated = 0
        self._unfinished = ""
        self._whole = False
        self._fetch()

    def __next__(self) -> Any:
        with self._server.lock:
            while not self._rows:
                if self._whole:
                    raise StopIteration
                self._fetch()
            return json.loads(self._rows.popleft())

    def _fetch(self) -> None:
        with self._server.lock:
            # Until the piece is stored, an error or an interrupt leaves a list that starts again.
            name, self._name = self._name, None
            if name is None or self._source is not self._server.alive():
                self._repeated, self._unfinished = self._fetched, ""
                reply = self._server.ask(["open", *self._request])
                self._source = self._server.running
            else:
                reply = self._server.ask(["more", name])
            *rows, self._unfinished = (self._unfinished + checked(reply)["out"]).split("\n")
            new = rows[self._repeated:]
            self._repeated -= len(rows) - len(new)
            self._fetched += len(new)
            self._rows.extend(new)
            self._name, self._whole = reply.get("list"), reply["code"] is not None

    def close(self) -> None:
        """Ends the list early, as dropping it does."""
        if self._source and self._name:
            self._source.dropped.append(self._name)
        self._rows.clear()
        self._name, self._whole = None, True

    __del__ = close
