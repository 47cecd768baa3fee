"""Write the starter model as a Vosk model folder."""

import argparse
import gc
import sys
from pathlib import Path

from speech.starter import DATA
from speech.starter.folder import write_model


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m speech.starter", description=__doc__)
    parser.add_argument("dest", type=Path, help="the folder to write; made if missing")
    parser.add_argument("data", type=Path, nargs="?", default=DATA, help="the recipe's --out")
    args = parser.parse_args()
    # The build makes millions of small objects and no cycles; collecting only slows it.
    gc.disable()
    try:
        write_model(args.dest, args.data)
    except OSError as error:
        sys.exit(f"cannot write the starter model to {args.dest}: {error}")


if __name__ == "__main__":
    main()
