"""The processes that do the work."""
from __future__ import annotations

import json
import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Callable, Generator
from contextlib import suppress
from typing import IO

from . import _launch
from ._errors import InputError, ProcessError


def _start(command: list[str], arguments: list[str], stdin: int | IO[bytes]) -> tuple[subprocess.Popen[bytes], IO[bytes]]:
    # A file cannot fill up as a pipe does. In a group of its own, the process outlives a Ctrl-C at the prompt.
    log = tempfile.TemporaryFile()
    try:
        return subprocess.Popen([*command, *arguments], stdin=stdin, stdout=subprocess.PIPE, stderr=log,
                                start_new_session=True), log
    except OSError as error:
        log.close()
        raise ProcessError(_launch.failure(command, error)) from None


def _end(process: subprocess.Popen[bytes], log: IO[bytes]) -> tuple[int, str]:
    """The exit code, and what the process last said."""
    with process, log:
        if hasattr(os, "killpg") and process.poll() is None:
            # Java may be the child of a launcher. The group is this process's own.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        log.seek(0)
        return process.wait(), log.read()[-2000:].decode(errors="replace")


def failure(code: int, message: str) -> Exception:
    return (InputError if code == 2 else ProcessError)(message.strip().removeprefix("affinv: ") or f"exit code {code}")


def stream(command: list[str], arguments: list[str], text: str) -> Generator[bytes, None, None]:
    """The lines of a process of their own. It waits while they are not read, and ends when this generator is dropped."""
    with tempfile.TemporaryFile() as given:
        given.write(text.encode())
        given.seek(0)
        process, log = _start(command, arguments, given)
    assert process.stdout
    try:
        # A process that is killed may leave half a line.
        yield from (line for line in process.stdout if line.endswith(b"\n"))
        process.wait()
    finally:
        code, message = _end(process, log)
    if code:
        raise failure(code, message)


class Server:
    """The process of affinv serve, started at the first call."""

    def __init__(self, command: Callable[[], list[str]]) -> None:
        self.command = command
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
        return "exit code {}. {}".format(*_end(*running)).strip()

    def start(self) -> subprocess.Popen[bytes]:
        self.stop()
        process, log = _start(self.command(), ["serve"], subprocess.PIPE)
        self.running = process, log
        return process

    def ask(self, request: list[str], meanwhile: Callable[[], object] = tuple) -> tuple[int, str, str]:
        """The exit code and the two outputs. While the process works, this one calls meanwhile."""
        unsent = memoryview(json.dumps(request).encode() + b"\n")
        with self.lock:
            process = self.running[0] if self.running and self.running[0].poll() is None else self.start()
            assert process.stdin and process.stdout
            try:
                while unsent:
                    unsent = unsent[os.write(process.stdin.fileno(), unsent):]
                meanwhile()
                reply = json.loads(process.stdout.readline().decode())
                return reply["code"], reply["out"], reply["err"]
            except (BrokenPipeError, json.JSONDecodeError):
                raise ProcessError(f"affinv ended without an answer, with {self.stop()}") from None
            except BaseException:
                # After an interrupt, the late reply would be taken for that of the next call.
                self.stop()
                raise
