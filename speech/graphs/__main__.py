"""Write a model folder that has another graph than its source."""

import argparse
import struct
import sys
from pathlib import Path

from config.errors import SetupError
from speech.graphs.answers import write_answers


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m speech.graphs", description=__doc__)
    parser.add_argument("graph", choices=["answers"])
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    args = parser.parse_args()
    try:
        write_answers(args.source, args.target)
    except (OSError, ValueError, MemoryError, SetupError, struct.error) as error:
        sys.exit(str(error) or type(error).__name__)


if __name__ == "__main__":
    main()
