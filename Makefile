PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
MARKS ?= not ci_only
BIN := .venv/bin

.PHONY: run test lint bench mutants requirements

run: .venv/.runtime
	$(BIN)/gunicorn webapp.wsgi:app --bind $(HOST):$(PORT)

# In the order of their folders, the slowest files start first.
test: .venv/.development
	$(BIN)/python -m tests.harness.chromium
	$(BIN)/pytest --numprocesses logical --maxprocesses 8 --dist loadfile --no-loadscope-reorder \
		-m "$(MARKS)" $(ARGS)

lint: .venv/.development .ci/js/node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	npm --prefix .ci/js run --silent lint

bench: .venv/.development
	$(BIN)/python -m benchmarks $(ARGS)

mutants: .venv/.development
	$(BIN)/python -m benchmarks.mutants $(ARGS)

# Pin the runtime dependencies of pyproject.toml again.
requirements: .venv/.development
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--extra postgres --extra redis pyproject.toml --output-file requirements.txt

.ci/js/node_modules/.package-lock.json: .ci/js/package-lock.json
	npm --prefix .ci/js ci --silent

$(BIN)/python:
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Upsolve needs Python 3.11+")'
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml requirements.txt | $(BIN)/python
	@echo "Installing Upsolve into .venv; this takes a minute the first time."
	$(BIN)/python -m pip install --quiet --requirement requirements.txt --editable .
	$(BIN)/python -m compileall -q solvers webapp
	touch $@

.venv/.development: .venv/.runtime
	$(BIN)/python -m pip install --quiet --constraint requirements.txt --editable ".[dev]"
	touch $@
