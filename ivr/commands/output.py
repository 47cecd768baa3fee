"""How commands print."""

import json
import sys
from collections.abc import Mapping


def emit(record: Mapping[str, object], as_json: bool, *columns: str) -> None:
    if as_json:
        print(json.dumps(record, ensure_ascii=False), flush=True)
    else:
        cells = ("-" if record[name] is None else str(record[name]) for name in columns)
        print(*cells, sep="\t", flush=True)


def complain(error: object) -> None:
    print("emdad:", *str(error).splitlines(), file=sys.stderr)
