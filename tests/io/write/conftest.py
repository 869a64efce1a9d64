from importlib import import_module

import pytest
from regenscan.core.io.geopackage import sources


@pytest.fixture(params=["osgeo", "pyogrio"])
def binding(request, monkeypatch):
    """Each of GDAL's two bindings in turn, where it is installed."""
    pytest.importorskip(request.param)
    module = import_module(f"regenscan.core.io.geopackage.with_{request.param}")
    monkeypatch.setattr(sources, "back_end", lambda: module)
    return request.param
