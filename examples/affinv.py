"""Stands in for the package in src/python, for programs that import it from here. See docs/python.md."""
import os as _os
import shutil as _shutil
import sys as _sys
import types as _types
from pathlib import Path as _Path


def _package() -> _Path:
    """That of this checkout. A copy of this file takes that of the launcher's checkout, or an installed one."""
    launchers = [_Path(name).resolve() for name in (_os.environ.get("AFFINV"), _shutil.which("affinv")) if name]
    checkouts = [_Path(__file__).resolve().parent.parent, *(launcher.parent for launcher in launchers)]
    for folder in [*(checkout / "src/python" for checkout in checkouts), *map(_Path, _sys.path)]:
        if (folder / "affinv/_launch.py").is_file():
            return folder / "affinv"
    raise ImportError("the package affinv is not found: install its wheel, or set AFFINV to the launcher of a checkout")


# This module becomes the package, and is no mere copy of its names, so that setting affinv.command has its effect.
__path__ = [str(_package())]
__package__ = __name__
if globals().get("__spec__"):
    globals()["__spec__"].submodule_search_locations = __path__
# A module that is loaded by its path is not registered, but the package's relative imports need that.
_sys.modules.setdefault(__name__, _types.ModuleType(__name__)).__path__ = __path__
_source = _Path(__path__[0], "__init__.py")
exec(compile(_source.read_bytes(), _source, "exec"))
