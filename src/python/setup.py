"""What pyproject.toml cannot say: the version, the licence and the jar come from the rest of the repository.

The jar is the one in AFFINV_JAR, or else Maven builds it, as it must for an install from a git URL.
"""
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent
TOP = HERE.parent.parent
if not (TOP / "pom.xml").is_file():
    sys.exit("affinv is built from the whole repository, and not from a source archive: use build --wheel, or pip")
VERSION = ElementTree.parse(TOP / "pom.xml").findtext("{*}version", "")


def jar() -> Path:
    if os.environ.get("AFFINV_JAR"):
        return Path(os.environ["AFFINV_JAR"])
    maven = shutil.which("mvn") or sys.exit("Maven is needed to build the jar, and mvn is not on the PATH; the wheel needs none")
    if subprocess.call([maven, "-q", "-B", "-f", TOP / "pom.xml", "-Dmaven.test.skip=true", "package"]):
        sys.exit("Maven could not build the jar, which needs a JDK 17 or later")
    return TOP / "target" / f"affine-inversions-{VERSION}-cli.jar"


class WithJar(build_py):
    """Adds the jar, and beside it its notices, where they can be read without opening it."""

    def run(self) -> None:
        package = Path(self.build_lib, "affinv")
        # What an earlier build left there would be shipped too.
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        package.mkdir(parents=True, exist_ok=True)
        with zipfile.ZipFile(shutil.copyfile(jar(), package / "affinv.jar")) as archive:
            for entry in archive.infolist():
                folder, _, name = entry.filename.partition("/")
                if folder == "META-INF" and not entry.is_dir() and not name.startswith(("MANIFEST", "services/")):
                    entry.filename = name
                    archive.extract(entry, package / "notices")


# Setuptools takes a licence only from this folder.
shutil.copyfile(TOP / "LICENSE", HERE / "LICENSE")
setup(version=VERSION.replace("-SNAPSHOT", ".dev0"), cmdclass={"build_py": WithJar})
