PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PORT ?= 8000

.PHONY: run install test compile lint openapi benchmarks lock

run: install
	$(BIN)/wavetail serve --demo --port $(PORT)

install: $(VENV)/.run

test: compile
	$(BIN)/pytest -n 2 --dist loadgroup

# The tests start many servers, so compile once for all of them.
compile: $(VENV)/.dev
	$(BIN)/python -m compileall -q analyses catalog schemas service store wavetail workers
	$(BIN)/wavetail compile

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

openapi: $(VENV)/.run
	$(BIN)/python -m service.app > openapi.yaml

# Installs the peers. Then: .venv/bin/python -m benchmarks.<name>
benchmarks: $(VENV)/.benchmarks

# Needs uv. The three files pin the same versions.
LOCK := uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate
lock:
	$(LOCK) --all-extras -o requirements/benchmarks.txt
	$(LOCK) --extra dev -c requirements/benchmarks.txt -o requirements/dev.txt
	$(LOCK) -c requirements/benchmarks.txt -o requirements/run.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("Wavetail needs Python 3.11 or later: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.%: requirements/%.txt pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --no-deps -r $< -e .
	@touch $@
