"""The demo, from a wheel that is installed away from the checkout."""

import json
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_demo_reaches_cpr_from_a_wheel(tmp_path):
    def run(*command):
        env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done

    venv = tmp_path / "venv"
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    run(sys.executable, "-m", "pip", "--python", venv / "bin/python", "install", "--no-deps", ROOT)
    # The locked libraries are borrowed; the checkout's own .pth file is not read this way.
    [packages] = venv.glob("lib/*/site-packages")
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    # A folder of the user's must not be taken for one of ours.
    (tmp_path / "config").mkdir()
    (tmp_path / "config/__init__.py").write_text("raise SystemExit('the wrong config')")

    demo = run(venv / "bin/emdad", "demo", "--exit", "--data", "kept")
    assert "Console: http://127.0.0.1:" in demo.stdout
    assert "STARTER" in demo.stderr and "Traceback" not in demo.stderr
    call = json.loads(run(venv / "bin/emdad", "calls", "--data", "kept", "--json").stdout)
    assert (call["card"], call["priority"], call["cpr"]) == ("cardiac_arrest", "urgent", True)
    assert {said["speaker"] for said in call["transcript"]} == {"caller", "nurse"}
