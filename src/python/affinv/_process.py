"""The process that does the work."""
from __future__ import annotations

import json
import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, NamedTuple

from . import _launch
from ._errors import InputError, ProcessError


class Running(NamedTuple):
    process: subprocess.Popen[bytes]
    log: IO[bytes]
    #: The lists that nobody reads any more. A finaliser may run in the middle of a request, so it only leaves a note here.
    dropped: list[str]


def checked(reply: dict[str, Any]) -> dict[str, Any]:
    """Raises what an exit code over 1 stands for."""
    code = reply["code"]
    if code is not None and code > 1:
        raise (InputError if code == 2 else ProcessError)(reply["err"].strip().removeprefix("affinv: ") or f"exit code {code}")
    return reply


class Server:
    """The process of affinv serve, started at the first call. It ends when its input does, and so however Python ends."""

    def __init__(self, command: Callable[[], list[str]]) -> None:
        self.command = command
        self.lock = threading.RLock()
        self.running: Running | None = None
        self.inherited: list[Running] = []

    def forget(self) -> None:
        """A forked child must not share its parent's process or lock, nor finalise files that a thread was using."""
        if self.running:
            self.inherited.append(self.running)
            # Nor may it hold that process's input open.
            assert self.running.process.stdin
            with open(os.devnull, "wb") as nothing:
                os.dup2(nothing.fileno(), self.running.process.stdin.fileno(), inheritable=False)
        self.lock = threading.RLock()
        self.running = None

    def stop(self) -> str:
        """Returns the exit code, and what the process last said."""
        running, self.running = self.running, None
        if running is None:
            return ""
        with running.process as process, running.log as log:
            if hasattr(os, "killpg") and process.poll() is None:
                # Java may be the child of a launcher. The group is this process's own.
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            log.seek(0)
            return f"exit code {process.wait()}. {log.read()[-2000:].decode(errors='replace')}".strip()

    def alive(self) -> Running:
        """Starts a process if there is none. The caller holds the lock."""
        if self.running and self.running.process.poll() is None:
            return self.running
        self.stop()
        # A file cannot fill up as a pipe does. In a group of its own, the process outlives a Ctrl-C at the prompt.
        log = tempfile.TemporaryFile()
        try:
            process = subprocess.Popen([*self.command(), "serve", "--attached"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                       stderr=log, start_new_session=True, env=_launch.environment())
        except OSError as error:
            log.close()
            raise ProcessError(_launch.failure(self.command(), error)) from None
        self.running = Running(process, log, [])
        return self.running

    def ask(self, request: list[str], meanwhile: Callable[[], object] = tuple) -> dict[str, Any]:
        """The reply to a request. While the process works, this one calls meanwhile."""
        with self.lock:
            running = self.alive()
            while running.dropped:
                self.exchange(running, ["close", running.dropped.pop()])
            return self.exchange(running, request, meanwhile)

    def exchange(self, running: Running, request: list[str], meanwhile: Callable[[], object] = tuple) -> dict[str, Any]:
        unsent = memoryview(json.dumps(request).encode() + b"\n")
        assert running.process.stdin and running.process.stdout
        try:
            while unsent:
                unsent = unsent[os.write(running.process.stdin.fileno(), unsent):]
            meanwhile()
            return dict(json.loads(running.process.stdout.readline().decode()))
        except (BrokenPipeError, json.JSONDecodeError):
            raise ProcessError(f"affinv ended without an answer, with {self.stop()}") from None
        except BaseException:
            # After an interrupt, the late reply would be taken for that of the next call.
            self.stop()
            raise
