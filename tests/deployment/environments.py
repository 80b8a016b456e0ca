"""Fresh copies of the project and of a Python environment, in which to run the manual's lines.

An environment starts with links to those of this one's libraries that the line is about to ask
for, and with no others. So pip does its real work but downloads little, and a library that nobody
declares is missing there as it would be for a user.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib.metadata import distribution
from pathlib import Path

from bs4 import BeautifulSoup
from packaging.requirements import Requirement

from tests.harness.processes import LOOPBACK
from tests.harness.site import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
PINS = (ROOT / "requirements.txt").read_text().splitlines()
MANUAL = (ROOT / "docs/deployment.md").read_text()


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def documented(line):
    assert f"`{line}`" in MANUAL or f"\n{line}\n" in MANUAL, f"the manual does not say {line}"
    return line


def declared(*extras):
    optional = PROJECT["optional-dependencies"]
    return PROJECT["dependencies"] + [line for extra in extras for line in optional[extra]]


def clone(folder):
    """The working tree's files, committed or not."""
    unwanted = shutil.ignore_patterns(".*", "__pycache__", "dist", "node_modules", "tests", "docs")
    return shutil.copytree(ROOT, folder, ignore=unwanted)


class Environment:
    def __init__(self, folder, requirements):
        self.bin = folder / "bin"
        if not folder.exists():
            run(sys.executable, "-m", "venv", "--without-pip", folder)
            requirements = ["pip", *requirements]
        self.libraries = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
        for library in needed_for(requirements):
            for file in library.files:
                self._take(library.locate_file(file), Path(os.path.normpath(self.libraries / file)))
        self.variables = {"PATH": f"{self.bin}{os.pathsep}{os.defpath}", "PYTHONPATH": ""}

    def run(self, line, cwd, input="", **variables):
        variables = os.environ | self.variables | variables
        return run("sh", "-c", line, cwd=cwd, input=input, env=variables)

    def install_from(self, site):
        """Run the line that the site's page gives."""
        page = BeautifulSoup(site.get("/train").text, "html.parser")
        line = page.select_one("#install-line").text
        self.run(line, self.bin, PIP_NO_INDEX="1", no_proxy=LOOPBACK)

    def _take(self, source, target):
        if not source.exists():
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.parent == self.bin:  # a script, whose first line names its Python
            target.write_text(f"#!{self.bin}/python\n" + source.read_text().partition("\n")[2])
            target.chmod(0o755)
            return
        try:
            os.link(source, target)
        except OSError:
            shutil.copy2(source, target)


def needed_for(requirements):
    """The installed distributions that these requirements lead to."""
    found, seen, open_lines = {}, set(), [(line, "") for line in requirements]
    while open_lines:
        line, extra = open_lines.pop()
        wanted = Requirement(line)
        applies = wanted.marker is None or wanted.marker.evaluate({"extra": extra})
        if applies and line not in seen:
            seen.add(line)
            library = distribution(wanted.name)
            found[library.name] = library
            extras = ["", *wanted.extras]
            open_lines += [(each, extra) for each in library.requires or () for extra in extras]
    return list(found.values())
