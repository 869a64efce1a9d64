"""Retake the pictures in docs/images: the sample plot, mapped and reviewed in the QGIS desktop on a virtual screen."""

from __future__ import annotations

import os
import site
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from .plugin_zip import ROOT, write_zip
from .user_profile import new_profile

_TIMEOUT_S = 600
_COLOURS = 192  # enough for a map, at a third of the size


def take_screenshots(target: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        environment = new_profile(folder, write_zip(folder))
        environment.update(QT_QPA_PLATFORM="xcb", PYTHONPATH=os.pathsep.join(site.getsitepackages()[:1]))
        script = Path(__file__).with_name("screenshot_scene.py")
        command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "qgis", "--nologo", "--noversioncheck"]
        command += ["--profiles-path", scratch, "--code", str(script)]
        subprocess.run(command, env=environment, cwd=folder, check=True, timeout=_TIMEOUT_S)
        target.mkdir(exist_ok=True)
        for picture in folder.glob("*.png"):
            with Image.open(picture) as image:
                few = image.convert("RGB").quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, 2, dither=Image.Dither.NONE)
                few.save(target / picture.name, optimize=True)


if __name__ == "__main__":
    take_screenshots(ROOT / "docs" / "images")
