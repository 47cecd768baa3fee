"""Write a model folder that has another graph than its source."""

import argparse
import gc
import struct
import sys
from functools import partial
from pathlib import Path

from config.errors import SetupError
from speech.graphs.answers import write_answers
from speech.graphs.static import write_static
from speech.preparation import Plan


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m speech.graphs", description=__doc__)
    parser.add_argument("graph", choices=["answers", "static"], help="static reads a plan")
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    args = parser.parse_args()
    # The work makes millions of small objects and no cycles; collecting only slows it.
    gc.disable()
    try:
        if args.graph == "answers":
            write_answers(args.source, args.target)
        else:
            plan = Plan.model_validate_json(sys.stdin.read())
            write_static(args.source, args.target, plan, partial(print, flush=True))
    except MemoryError:
        sys.exit("there is not enough memory")
    except (OSError, ValueError, SetupError, struct.error) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
