"""The tests run on the lowest version of each package that pyproject.toml allows."""

import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.version import Version

ROOT = Path(__file__).parents[2]
PINNED = ("requirements.lock", "requirements-dev.lock", "tests/extras/requirements.txt")


def test_each_lower_bound_is_the_version_that_is_tested():
    lines = (line for name in PINNED for line in (ROOT / name).read_text().splitlines())
    pins = [line.split()[0].split("==") for line in lines if "==" in line and line[0].isalpha()]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    optional = [text for name, texts in extras.items() if name != "dev" for text in texts]
    for wanted in map(Requirement, project["dependencies"] + optional):
        [lowest] = [Version(s.version) for s in wanted.specifier if s.operator in (">=", "==")]
        assert {Version(version) for name, version in pins if name == wanted.name} == {lowest}
