"""Compiles telephony/resampler.c as the package is built. With no compiler, it is left out."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SOURCE, LIBRARY = "telephony/resampler.c", "telephony/_resampler.so"


class Resampler(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # Renamed into place, since a centre that runs from this folder has the old one mapped.
        draft = Path(self.root, f"{LIBRARY}.part")
        command = ["cc", "-O3", "-shared", "-fPIC", "-o", str(draft), SOURCE, "-lm", "-ldl"]
        try:
            subprocess.run(command, cwd=self.root, check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            self.app.display_warning(f"calls will use pjsua2's slower resampler: {error}")
            return
        draft.replace(Path(self.root, LIBRARY))
        build_data["artifacts"].append(LIBRARY)
        build_data.update(pure_python=False, infer_tag=True)
