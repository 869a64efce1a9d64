# Each target sets up what it needs on Debian 12 or 13. Elsewhere, `demo`, `bench` and `zip` work if Python is there.

# PyQGIS imports only in the system's Python, whatever comes first on PATH.
SYSTEM_PYTHON := /usr/bin/python3
PYTHON ?= python3
QGIS_PACKAGES := qgis python3-qgis qgis-providers
SOURCES := -m regenscan -m regenscan.__main__ $(addprefix -p regenscan.,algorithms cli core provider tools)

# In an environment on top of Debian's packages, pyproj does not find PROJ's data by itself.
IN_QGIS := QT_QPA_PLATFORM=offscreen PROJ_DATA=/usr/share/proj

# $(call need,CHECK,PACKAGES) installs PACKAGES unless the command CHECK succeeds.
AS_ROOT := $(if $(filter 0,$(shell id -u)),,sudo)
need = @$(1) >/dev/null 2>&1 || { echo "Installing from apt, as root: $(2)"; $(AS_ROOT) apt-get update -qq && \
	$(AS_ROOT) env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $(2); }

.PHONY: demo test lint zip bench test-oldest test-newest reference models translations screenshot python qgis lrelease xvfb

demo: .venv-demo/ready
	.venv-demo/bin/regenscan demo

test: lint lrelease xvfb
	$(IN_QGIS) .venv/bin/pytest -n 2 --dist loadscope $(ARGS)

lint: .venv/ready
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	MYPYPATH=.venv/plugins .venv/bin/mypy $(SOURCES)
	PYTHONPATH=.venv/plugins .venv/bin/lint-imports --no-cache --no-logo

zip: python lrelease
	$(PYTHON) tools/plugin_zip.py

bench: .venv-demo/ready
	.venv-demo/bin/python -m regenscan.tools.bench $(ARGS)

# The core without QGIS, on the oldest libraries that pyproject.toml allows (give PYTHON=python3.9) and on the newest.
test-oldest test-newest: test-%: python
	$(PYTHON) -m venv --clear .venv-$*
	sed -nE 's/^    "([a-z-]+)(\[.*\])?>=([0-9.]+)",$$/\1$(if $(filter oldest,$*),==\3.*)/p' pyproject.toml > .venv-$*/pins.txt
	.venv-$*/bin/pip install -q -r .venv-$*/pins.txt -e '.[test,e57,ply,cluster]'
	.venv-$*/bin/pytest -n 2 --dist loadscope --ignore tests/plugin $(ARGS)

# Files that are made from the source and committed
reference models translations screenshot: .venv/ready
	$(IN_QGIS) .venv/bin/python -m regenscan.tools.$@
screenshot: xvfb lrelease

.venv-demo/ready: pyproject.toml | python
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install -q -e .
	touch $@

# QGIS is built against the system's numpy, so numpy and scipy stay at the system's versions. The link lets mypy and
# import-linter find the package in a checkout of any name.
.venv/ready: pyproject.toml | qgis
	$(SYSTEM_PYTHON) -m venv --system-site-packages .venv
	$(SYSTEM_PYTHON) -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' > .venv/pins.txt
	.venv/bin/pip install -q -r .venv/pins.txt -e '.[test,lint,e57,ply,cluster]'
	mkdir -p .venv/plugins && ln -sfn ../.. .venv/plugins/regenscan
	touch $@

python:
	$(call need,$(PYTHON) -c 'import ensurepip',python3-venv ca-certificates)

qgis:
	$(call need,{ $(SYSTEM_PYTHON) -c 'import qgis.core' && command -v qgis_process; },$(QGIS_PACKAGES))
	$(call need,$(SYSTEM_PYTHON) -c 'import ensurepip; import scipy; import matplotlib',python3-venv python3-scipy python3-matplotlib ca-certificates)

lrelease:
	$(call need,{ test -x /usr/lib/qt5/bin/lrelease || lrelease -version; },qttools5-dev-tools)

xvfb:
	$(call need,command -v xvfb-run,xvfb xauth)
