"""Outputs that are checked before the work starts, and appear whole or not at all."""

from __future__ import annotations

import os
import secrets
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Union

from ...model.errors import OutputError
from ...model.translation import tr
from ..geopackage import file_and_layer

FilePath = Union[str, "os.PathLike[str]"]

_SCRATCH_PREFIX = ".regenscan-"
_ABANDONED_S = 24 * 3600  # no live run leaves its scratch folder untouched for so long


def check_writable(outputs: Iterable[FilePath | None], inputs: Iterable[FilePath | None] = ()) -> None:
    """Raise OutputError unless each output can be written and is neither an input nor another output."""
    taken = [file_and_layer(path)[0] for path in inputs if path]
    checked: list[Path] = []
    for path in (Path(output) for output in outputs if output is not None):
        if any(same_file(path, other) for other in taken):
            raise overwrites_input(path)
        if any(same_file(path, other) for other in checked):
            raise OutputError(tr("{path} is given for two outputs. Choose a file for each.").format(path=path))
        checked.append(path)
        with scratch_beside(path):
            if path.exists() and not path.is_file():
                raise OutputError(tr("{path} is not a file. Give the output a file name.").format(path=path))
            if path.exists() and not os.access(path, os.W_OK):
                raise OutputError(tr("{path} is read-only. Choose another file.").format(path=path))
            # Windows cannot replace a file that is open. GeoPackages are updated in place, and have their own check.
            if os.name == "nt" and path.exists() and path.suffix.lower() != ".gpkg":
                path.rename(path)
            # Of a name that it does not allow, such as one with a question mark, it says only that there is no file.
            if os.name == "nt" and not os.path.lexists(path):
                path.touch(exist_ok=False)
                path.unlink()


def check_ending(path: FilePath | None, endings: tuple[str, ...]) -> None:
    if path is not None and Path(path).suffix.lower() not in endings:
        message = tr("The name of the output {path} must end in {ending}.")
        raise OutputError(message.format(path=path, ending=" / ".join(endings)))


@contextmanager
def replacing(path: FilePath, inputs: Iterable[FilePath | None] = ()) -> Iterator[Path]:
    """Yield a path to write to. That file becomes `path` if the block ends well, and vanishes otherwise."""
    check_writable([path], inputs)
    with scratch_beside(Path(path)) as draft:
        yield draft
        swap_in(draft, Path(path))


@contextmanager
def scratch_beside(path: Path) -> Iterator[Path]:
    """A path with the same ending, in a hidden folder on the same disk. OSError becomes OutputError."""
    # Not `tempfile`: on Windows its folders are private, and a file moved out of one stays so.
    folder = Path(os.path.realpath(path)).parent / (_SCRATCH_PREFIX + secrets.token_hex(6))
    try:
        if not folder.parent.is_dir():
            message = tr("{path} cannot be written, as its folder does not exist. Create it or choose another.")
            raise OutputError(message.format(path=path))
        _clear_abandoned(folder.parent)
        folder.mkdir()
        yield folder / ("draft" + path.suffix.lower())
    except OSError as error:
        raise cannot_write(path, error.strerror or str(error)) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def swap_in(draft: Path, path: Path) -> None:
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    target = Path(os.path.realpath(path))
    with suppress(OSError):  # the target may be new, or on a disk without permissions
        shutil.copymode(target, draft)
    os.replace(draft, target)


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def cannot_write(path: FilePath, reason: str) -> OutputError:
    message = tr(
        "{path} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, "
        "and that no other program has the file open."
    )
    return OutputError(message.format(path=path, reason=reason))


def overwrites_input(path: FilePath) -> OutputError:
    return OutputError(tr("The output {path} would overwrite an input. Choose another file.").format(path=path))


def _clear_abandoned(parent: Path) -> None:
    """Remove what killed runs left behind."""
    for folder in parent.glob(_SCRATCH_PREFIX + "[0-9a-f]" * 12):
        with suppress(OSError):
            if all(time.time() - entry.stat().st_mtime > _ABANDONED_S for entry in (folder, *folder.iterdir())):
                shutil.rmtree(folder)
