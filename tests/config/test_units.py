import shutil
import subprocess
import sys
from configparser import ConfigParser
from pathlib import Path

import pytest


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_finds_no_fault_in_the_units(tmp_path):
    for unit in (Path(__file__).parents[2] / "deploy").iterdir():
        text = unit.read_text().replace("/opt/emdad/bin/emdad", sys.executable)
        (tmp_path / unit.name).write_text(text)
    command = ["systemd-analyze", "verify", *tmp_path.iterdir()]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    # A key that it does not know is only a warning.
    faults = [line for line in done.stderr.splitlines() if "emdad" in line]
    assert (done.returncode, faults) == (0, [])


@pytest.mark.parametrize("name", ["emdad", "emdad-worker"])
def test_neither_a_killed_child_nor_quick_restarts_end_a_service(name):
    unit = ConfigParser(strict=False, interpolation=None)
    unit.read(Path(__file__).parents[2] / "deploy" / f"{name}.service")
    assert unit["Unit"]["StartLimitIntervalSec"] == "0"
    assert (unit["Service"]["OOMPolicy"], unit["Service"]["Restart"]) == ("continue", "always")
