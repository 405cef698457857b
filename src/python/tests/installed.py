"""Tries the package where it is installed, outside the checkout and with only Java at hand. The argument is its version."""
import importlib.metadata
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import affinv

PACKAGE = Path(affinv.__file__).parent
COMMAND = Path(sys.executable).with_name("affinv")
FIGURE_1 = "3 1 2; 3 2 2; 4 1 1; 4 2 1"


def run(*command: object, text: str = "", **variables: str) -> tuple[int, str]:
    done = subprocess.run(list(map(str, command)), input=text, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          env=dict(os.environ, **variables), timeout=120)
    return done.returncode, done.stdout.strip()


class Installed(unittest.TestCase):
    def test_the_main_job(self) -> None:
        self.assertEqual(affinv.command[-1], str(Path(sys.prefix, PACKAGE.relative_to(sys.prefix), "affinv.jar").resolve()))
        self.assertEqual(affinv.check("edges", FIGURE_1)["window"], [4, 5, -1, 2])
        self.assertIn("1 -> 2 -> 3", affinv.check("edges", [(1, 2, 1), (2, 3, 1), (1, 3, 1)]).explain())
        self.assertEqual(len(list(affinv.interval(range(1, 8), range(7, 0, -1), "left"))), 5040)

    def test_the_command(self) -> None:
        self.assertEqual(run(COMMAND, "check", "edges", text=FIGURE_1), (0, "yes: (4, 5, -1, 2)"))
        self.assertEqual(run(COMMAND, "check", "matrix", "-e", "[[1]]")[0], 1)
        self.assertEqual(run(sys.executable, "-m", "affinv", "show", "1,1")[0], 2)

    def test_any_locale_opens_any_file(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "données.csv").write_text(FIGURE_1)
            for locale in "C", "xx_XX.UTF-8":
                self.assertEqual(run(COMMAND, "check", "edges", Path(folder, "données.csv"), LC_ALL=locale),
                                 (0, "yes: (4, 5, -1, 2)"))

    def test_a_missing_java_is_not_a_no(self) -> None:
        for name, value in ("JAVA_HOME", "no-such-folder"), ("JAVA_OPTS", "-Xno-such-option"), ("AFFINV", "no-such.jar"):
            code, said = run(COMMAND, "check", "edges", text=FIGURE_1, **{name: value})
            self.assertEqual((code, "Java 17" in said), (3, True), said)

    def test_affinv_may_name_the_command_or_a_jar(self) -> None:
        program = "import affinv; print(affinv.command[-1], affinv.decode([3, 3, 0, 0]))"
        with tempfile.TemporaryDirectory() as folder:
            for named in COMMAND, shutil.copy(PACKAGE / "affinv.jar", folder):
                self.assertEqual(run(sys.executable, "-c", program, AFFINV=str(named)), (0, f"{named} [4, 5, -1, 2]"))

    def test_version_types_and_notices(self) -> None:
        self.assertEqual(importlib.metadata.version("affinv"), sys.argv[1].replace("-SNAPSHOT", ".dev0"))
        self.assertEqual(run(COMMAND, "--version")[1].splitlines()[0], f"affinv {sys.argv[1]}")
        self.assertEqual(importlib.metadata.metadata("affinv")["License"], "MIT AND Apache-2.0")
        files = importlib.metadata.files("affinv") or []
        self.assertLessEqual({"affinv/py.typed", "affinv/notices/THIRD-PARTY.txt"}, set(map(str, files)))
        licences = [file.read_text() for file in files if file.name == "LICENSE" and file.parts[0].endswith(".dist-info")]
        self.assertEqual(["MIT" in licence for licence in licences], [True])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as path:
        Path(path, "java").symlink_to(shutil.which("java") or "java")
        os.environ["PATH"] = path
        unittest.main(argv=sys.argv[:1])
