"""A switchboard in a process of its own, with no centre: commands go in and reports come out as
JSON lines. pjsua2 allows one endpoint a process, and the test's threads would bend its clock."""

import gc
import json
import os
import sys
from contextlib import suppress

from pydantic import TypeAdapter

from config.folders import DataFolder
from config.settings import Address, Settings
from ivr.processes.child import log_as
from telephony.messages import Command, Report
from telephony.switchboard import Switchboard


class Printer:
    def report(self, call: str, report: Report) -> None:
        print(json.dumps({"call": call} | report.model_dump(mode="json")), flush=True)

    def audio(self, *_: object, **__: object) -> None:
        """The recording holds the same."""

    def earpiece(self, *_: object) -> None:
        """No headset is rung."""


def main() -> None:
    log_as("line")
    settings = Settings(**json.loads(sys.argv[1]))
    front = Address("127.0.0.1", int(sys.argv[2])) if sys.argv[2:] else None
    DataFolder(settings.data).create()
    board, commands = Switchboard(settings, Printer(), front), TypeAdapter[Command](Command)
    os.set_blocking(0, False)
    with suppress(PermissionError):
        os.nice(-10)
    gc.freeze()
    print(json.dumps({"call": "", "kind": "ready"}), flush=True)
    while True:
        board.poll()
        with suppress(BlockingIOError):
            if not (lines := os.read(0, 1 << 16).splitlines()):
                return board.close()
            for call, command in map(json.loads, lines):
                board.obey(call, commands.validate_python(command))


if __name__ == "__main__":
    main()
