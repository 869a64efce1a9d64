from importlib import import_module

import pytest


@pytest.mark.parametrize(
    ("former", "today"),
    [
        ("errors", "model.errors"),
        ("settings.cover", "model.settings.cover"),
        ("read", "io.scans"),
        ("plots.plot", "model.plot"),
        ("sample", "jobs.sample"),
    ],
)
def test_a_former_module_path_gives_the_same_module(former, today):
    assert import_module(f"regenscan.core.{former}") is import_module(f"regenscan.core.{today}")


def test_a_path_that_never_was_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        import_module("regenscan.core.settings.colours")
