PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PYTEST := $(BIN)/pytest -n auto --maxprocesses 8 --dist worksteal

.PHONY: install run test test-postgres lint audit check-deploy check-wheel benchmark

install: .venv/installed

run: install
	$(BIN)/python manage.py serve --port $(PORT)

test: install
	$(PYTEST) $(ARGS)

# Tests marked `processes` bring their own databases, and many need none, so `make test` has run them already.
test-postgres: install
	$(BIN)/python -m tests.cluster $(PYTEST) -m "database and not processes and not wheel" $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djlint templates --check --lint
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run

# The shipped fixtures, loaded into a new database.
audit: install
	folder=$$(mktemp -d) && trap 'rm -rf "$$folder"' EXIT && export GEARWRIGHT_DATA_DIR="$$folder" DATABASE_URL= && \
	$(BIN)/python manage.py migrate --verbosity 0 && \
	$(BIN)/python manage.py catalogue_load && \
	$(BIN)/python manage.py catalogue_audit

check-deploy: install
	GEARWRIGHT_HTTPS=on GEARWRIGHT_HOSTS=gears.example.com $(BIN)/python manage.py check --deploy --fail-level WARNING

check-wheel: install
	$(BIN)/pytest -m wheel tests/operations/test_wheel.py

# With PostgreSQL's programs installed, this measures every row. Without them, run `manage.py benchmark`.
benchmark: install
	$(BIN)/python -m tests.cluster sh -c '$(BIN)/python manage.py benchmark --postgres "$$DATABASE_URL" $(ARGS)'

.venv/installed: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	touch $@
