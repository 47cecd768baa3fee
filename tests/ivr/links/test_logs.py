import json
import subprocess
import sys

import pytest

FAULT = """
import logging, sys
from ivr.logs import log_as
log_as("line", sys.argv[1])
try:
    int(sys.argv[2])
except ValueError:
    logging.exception("cannot call %s", f"sip:{sys.argv[3]}@192.0.2.1")
"""


@pytest.mark.parametrize("log_format", ["text", "json"])
def test_a_fault_is_logged_with_its_place_and_without_the_callers_words_or_number(log_format):
    command = [sys.executable, "-c", FAULT, log_format, "بیهوش", "09121234567"]
    logged = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert all(part in logged for part in ("ValueError", "line 6", "192.0.2.1"))
    assert not any(part in logged for part in ("بیهوش", "1234567"))
    if log_format == "json":
        assert json.loads(logged)["level"] == "error"
