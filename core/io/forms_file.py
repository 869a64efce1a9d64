"""Learnt forms as a small JSON file."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..model.errors import InputError
from ..model.forms import FORMS
from ..model.learnt_forms import LearntForms
from ..model.translation import tr
from .write import FilePath

_KIND, _VERSION = "RegenScan forms", 1
_LARGEST_BYTES = 1_000_000  # ours have a fiftieth of that; a scan that was chosen by mistake is not read whole
_LARGEST_NUMBER = 1e6


def write_forms(path: Path, learnt: LearntForms, about: Mapping[str, Any]) -> None:
    """Write straight to `path`. `about` is for people, and is not read again."""
    entries = {
        "kind": _KIND,
        "version": _VERSION,
        "about": about,
        "forms": FORMS,
        "features": learnt.features,
        **{name: getattr(learnt, name).round(4).tolist() for name in ("scale", "plants", "votes")},
    }
    lines = (f"{json.dumps(name)}: {json.dumps(value, separators=(',', ':'))}" for name, value in entries.items())
    path.write_bytes(("{\n" + ",\n".join(lines) + "\n}\n").encode("ascii"))


def read_forms(path: FilePath, features: Sequence[str]) -> LearntForms:
    """`features` are those that this program measures."""
    try:
        with Path(path).open("rb") as file:
            entries = json.loads(file.read(_LARGEST_BYTES))
        if entries["kind"] != _KIND:
            raise ValueError(entries["kind"])
        if (entries["version"], entries["forms"], entries["features"]) != (_VERSION, list(FORMS), list(features)):
            message = tr("{path} was learnt by another version of RegenScan. Learn it again from the same maps.")
            raise InputError(message.format(path=path))
        count = len(entries["plants"])
        shapes = {"scale": (len(features),), "plants": (count, len(features)), "votes": (count, len(FORMS))}
        arrays = [np.array(entries[name], float).reshape(shape) for name, shape in shapes.items()]
        if not all((np.abs(values) < _LARGEST_NUMBER).all() for values in arrays):
            raise ValueError("not numbers")
        return LearntForms(tuple(features), *arrays)
    except OSError as error:
        message = tr("{path} cannot be read ({reason}). Check the name and the folder.")
        raise InputError(message.format(path=path, reason=error.strerror)) from error
    except (ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
        message = tr("{path} is not a sound file of learnt forms. Choose one from “Learn forms” (learnforms).")
        raise InputError(message.format(path=path)) from error
