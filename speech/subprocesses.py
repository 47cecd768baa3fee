"""Running the speech libraries that cannot share a process with their caller."""

import subprocess
import sys

from config.errors import SetupError


def run_module(module: str, *arguments: str, purpose: str, feed: str = "") -> None:
    command = [sys.executable, "-P", "-m", module, *arguments]
    done = subprocess.run(command, input=feed, capture_output=True, text=True, check=False)
    if done.returncode:
        why = done.stderr.strip().rpartition("\n")[2] or f"status {done.returncode}"
        raise SetupError(f"cannot {purpose}: {why}")
