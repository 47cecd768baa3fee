"""Running the speech libraries that cannot share a process with their caller."""

import subprocess
import sys
import tempfile
from collections.abc import Callable

from config.errors import SetupError


def run_module(
    module: str,
    *arguments: str,
    purpose: str,
    feed: str = "",
    tell: Callable[[str], None] = lambda line: None,
) -> None:
    """`tell` is given each line that the module prints, as it comes."""
    command = [sys.executable, "-P", "-m", module, *arguments]
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as errors:
        given.write(feed.encode())
        given.seek(0)
        with subprocess.Popen(command, stdin=given, stdout=subprocess.PIPE, stderr=errors) as done:
            try:
                for line in done.stdout or ():
                    tell(line.decode(errors="replace"))
            except BaseException:
                done.kill()
                raise
        if done.returncode:
            errors.seek(0)
            why = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
            raise SetupError(f"cannot {purpose}: {why or f'status {done.returncode}'}")
