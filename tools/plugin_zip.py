"""Write the plugin's zip to dist/. Needs only Python and Qt's lrelease."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("provider", "algorithms", "core", "docs")


def compile_translation(source: Path, folder: Path) -> Path:
    """Compile a .ts file into `folder`."""
    # Debian's lrelease on PATH is a chooser that may have nothing to choose.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    compiled = folder / f"{source.stem}.qm"
    subprocess.run([lrelease, "-silent", "-nounfinished", str(source), "-qm", str(compiled)], check=True)
    return compiled


def write_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    paths = [ROOT / name for name in _FILES] + [path for name in _FOLDERS for path in (ROOT / name).rglob("*")]
    members = {path.relative_to(ROOT).as_posix(): path for path in paths if path.is_file()}
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"regenscan-{metadata['general']['version']}.zip"
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(target, "w", strict_timestamps=False) as archive:
        for source in (ROOT / "i18n").glob("*.ts"):
            members[f"i18n/{source.stem}.qm"] = compile_translation(source, Path(scratch))
        for name, path in sorted(members.items()):
            if not any(part.startswith((".", "__pycache__")) for part in name.split("/")):
                archive.write(path, f"regenscan/{name}", zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(write_zip(ROOT / "dist").relative_to(ROOT))
