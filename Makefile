PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv-lowest
# A file's tests go to one worker, so that what they share is built once.
PYTEST := OMP_NUM_THREADS=1 $(BIN)/pytest -q -n auto --maxprocesses 4 --dist loadfile
NUMERICAL := $(addprefix tests/,core henry fluids waters hansen reduction fitting promises)

.PHONY: all test quick kernels lint check unit unit-c unit-numpy docs lowest benchmarks mutations

all: .venv/.build
	$(BIN)/python build.py
	$(BIN)/gassol henry CO2 --T 25,100,200,300C

# In this order, two at a time, the phases end together.
test: lint check unit-c docs unit-numpy

# All that needs no derivation, no installation and no other language.
quick: lint kernels
	GASSOL_BACKEND=c $(PYTEST) $(NUMERICAL) tests/engine tests/cli gassol_runtime

# Only what has changed is compiled.
kernels: .venv/.dev
	$(BIN)/python derivations/gassol_derive/building/compiler.py

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

check: .venv/.dev
	$(BIN)/python build.py --check

unit: unit-c unit-numpy

unit-c: kernels
	GASSOL_BACKEND=c $(PYTEST)

unit-numpy: .venv/.dev
	GASSOL_BACKEND=numpy $(PYTEST) $(NUMERICAL)

docs: .venv/.docs
	$(BIN)/python -m docs.website

# The declared lower bounds, with today's versions of whatever they need in turn. They have wheels for Python 3.11.
lowest:
	$(PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/python tests/package/lower_bounds.py examples > $(LOWEST)/requirements.txt
	$(LOWEST)/bin/python -m pip install --quiet --disable-pip-version-check -r $(LOWEST)/requirements.txt
	$(LOWEST)/bin/python -m pip install --quiet --disable-pip-version-check --no-build-isolation --no-deps .
	$(LOWEST)/bin/gassol verify
	OMP_NUM_THREADS=1 $(LOWEST)/bin/pytest -q tests/package/test_docs.py tests/engine

benchmarks: .venv/.benchmarks kernels
	$(BIN)/python benchmarks/sizes.py --plot docs/speed.png
	set -e; for script in $(filter-out %/timing.py %/solubility_peers.py %/sizes.py,$(wildcard benchmarks/*.py)); do $(BIN)/python $$script; done

mutations: .venv/.build
	OMP_NUM_THREADS=1 $(BIN)/python -m benchmarks.mutations

$(BIN)/python:
	$(PYTHON) -m venv .venv

# Each extra includes those before it.
EXTRAS := build docs dev benchmarks

# pip would write the bytecode on one core, and for the libraries' own tests too. As for pip, it is optional.
$(EXTRAS:%=.venv/.%): .venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile -e ".[$*]"
	$(BIN)/python -W ignore -m compileall -qq -j 0 -x /tests/ .venv/lib || true
	for extra in $(EXTRAS); do touch .venv/.$$extra; [ $$extra != $* ] || break; done
