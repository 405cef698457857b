"""Finds the command line, wherever this package lies."""
from __future__ import annotations

import os
import shutil
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_JAR = _PACKAGE / "affinv.jar"
_LAUNCHER = _PACKAGE.parent.parent.parent / "affinv"


def java(jar: str | Path) -> list[str]:
    """Like the launcher of a checkout, this heeds JAVA_HOME and JAVA_OPTS."""
    home = os.environ.get("JAVA_HOME")
    # The user may pick a collector, and Java refuses two.
    chosen = any(os.environ.get(name) for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
    options = os.environ.get("JAVA_OPTS", "").split() if chosen else ["-XX:+UseSerialGC", "-XX:-UsePerfData"]
    # Java's own warnings would go to standard output, among the answers.
    return [str(Path(home, "bin", "java")) if home else "java", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", *options,
            "-jar", str(Path(jar).absolute())]


def environment() -> dict[str, str]:
    """Java takes the encoding of file names from the locale, and in any other than a UTF-8 one some files cannot be opened."""
    return dict(os.environ, LC_ALL="C.UTF-8")


def own() -> list[str] | None:
    """The jar in AFFINV, or else what came with this package: the jar of a wheel, or the launcher of a checkout."""
    named = os.environ.get("AFFINV", "")
    if named.lower().endswith(".jar"):
        return java(named)
    if _JAR.is_file():
        return java(_JAR)
    return [str(_LAUNCHER)] if _LAUNCHER.is_file() and _LAUNCHER.with_name("pom.xml").is_file() else None


def default() -> list[str]:
    """AFFINV comes first, and the PATH last."""
    named = os.environ.get("AFFINV", "")
    if named and not named.lower().endswith(".jar"):
        return [named]
    return own() or [shutil.which("affinv") or "affinv"]


def failure(command: list[str], error: OSError) -> str:
    advice = "install Java 17 or later, or set JAVA_HOME" if "-jar" in command else "set AFFINV to its path"
    return f"cannot start {command[0]}: {error.strerror}; {advice}"
