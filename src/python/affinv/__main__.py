"""The affinv command of an installed package."""
from __future__ import annotations

import os
import signal
import subprocess
import sys
from typing import NoReturn

from . import _launch


def _fail(message: str) -> NoReturn:
    print(f"affinv: {message}", file=sys.stderr)
    sys.exit(3)


def _check_java(command: list[str]) -> None:
    """Java exits with 1 if it is too old or rejects an option, and that must not look like a no."""
    trial = subprocess.run([command[0], "--dry-run", *command[1:]], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                           stderr=subprocess.STDOUT, text=True, errors="replace", env=_launch.environment())
    if trial.returncode:
        _fail(f"Java does not start the jar, which needs Java 17 or later. It says:\n{trial.stdout.strip()}")


def main() -> NoReturn:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # A launcher in AFFINV is passed over, since it may be this very command.
    command = _launch.own() or _fail("this package has no jar; install the wheel, or set AFFINV to a jar")
    try:
        if "-jar" in command:
            _check_java(command)
            command[1:1] = [f"-Daffinv.terminal{stream}=true" for stream in range(3) if os.isatty(stream)]
        if os.name == "nt":
            sys.exit(subprocess.call([*command, *sys.argv[1:]]))
        os.execvpe(command[0], [*command, *sys.argv[1:]], _launch.environment())
    except OSError as error:
        _fail(_launch.failure(command, error))


if __name__ == "__main__":
    main()
