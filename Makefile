PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install demo test test-slow test-all lint check docs constraints benchmark mutations

install: $(INSTALLED)

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Cradleline needs Python 3.11 or later. Try: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode -c constraints.txt -e '.[dev]'
	touch $@

demo: install
	test -f demo/study.yaml || $(BIN)/cradleline init demo --example
	$(BIN)/cradleline run demo

test: install
	$(BIN)/python -m compileall -q src flows
	$(BIN)/pytest -n 2 --dist loadgroup --no-loadscope-reorder -m "not slow"

test-slow: install
	$(BIN)/pytest -n 2 --dist loadgroup --no-loadscope-reorder -m slow

test-all: test test-slow

lint: install
	$(BIN)/ruff format --check .
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports

check: lint test

docs: install
	$(BIN)/python -m cradleline.documents.dictionary > docs/reference/tables.md
	$(BIN)/python -m cradleline.quality.check_list > docs/reference/checks.md

constraints: install
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate --extra dev pyproject.toml -o constraints.txt

benchmark: install
	$(BIN)/uv pip install --quiet --python $(BIN)/python -c constraints.txt -e '.[benchmark]'
	$(BIN)/python benchmarks/run.py $(ARGS)

mutations: install
	PYTHONPATH=benchmarks $(BIN)/python -m mutations $(or $(ARGS),config arithmetic known --sample 100)
