"""Compiles the extension against the C++ header, which a clone keeps in ../cpp and an sdist carries along."""

import json
import os
import shutil
from pathlib import Path

import numpy
from setuptools import Extension, setup
from setuptools.command.sdist import sdist

VERSION = json.loads(Path("package.json").read_text(encoding="utf-8"))["version"]
CARRIED_HEADER = Path("include/stransverse.hpp")
HEADER = CARRIED_HEADER if CARRIED_HEADER.exists() else Path("../cpp") / CARRIED_HEADER
if not HEADER.exists():
    raise SystemExit(f"{HEADER} is missing. Install from a whole clone of the repository, or from an sdist.")


class SdistWithHeader(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, [name for name in files if Path(name) != HEADER])
        (base_dir / CARRIED_HEADER).parent.mkdir(exist_ok=True)
        shutil.copyfile(HEADER, base_dir / CARRIED_HEADER)


# These come after the flags that Python was built with, which may ask for debugging information or little optimising.
FLAGS = ["/O2", "/EHsc"] if os.name == "nt" else ["-std=c++14", "-O3", "-g0", "-fvisibility=hidden"]

setup(
    version=VERSION,
    cmdclass={"sdist": SdistWithHeader},
    ext_modules=[
        Extension(
            "stransverse._ufuncs",
            sources=["extension/module.cpp"],
            depends=[str(HEADER), "extension/ufunc.hpp"],
            include_dirs=[str(HEADER.parent), numpy.get_include()],
            extra_compile_args=FLAGS,
        )
    ],
)
