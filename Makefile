VENV ?= .venv
PYTHON = $(VENV)/bin/python
VERSION = $(shell sed -n 's/^version=//p' metadata.txt)
SHIPPED = __init__.py plugin.py core desktop processing_provider

# For test-newer: Debian releases (trixie has QGIS 3.40, forky 3.44), and where their roots are kept.
SUITES ?= trixie forky
ROOTS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/trackbarriers
TARGET ?= pytest
# Processes for the tests. 0 runs them in this one, as a debugger needs.
JOBS ?= logical
# For bench: names of scripts in benchmarks/.
BENCH ?= $(basename $(notdir $(shell grep -l '^if __name__ == "__main__"' benchmarks/*.py)))

export QT_QPA_PLATFORM = offscreen

.PHONY: demo test lint pytest test-newer bench zip i18n train setup

demo: setup
	$(PYTHON) -m tools.demo demo-output

test: lint pytest

lint: setup
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy -p trackbarriers -p benchmarks -p tools -p training
	$(VENV)/bin/vermin --target=3.9- --violations --no-tips --processes=1 $(SHIPPED)
	$(VENV)/bin/bandit --quiet --recursive $(SHIPPED)

pytest: setup
	$(PYTHON) -m pytest --numprocesses=$(JOBS) --maxprocesses=4 --dist=loadfile $(TESTS)

test-newer:
	set -e; for suite in $(SUITES); do \
		tools/in_debian.sh $$suite "$(ROOTS)/$$suite" $(TARGET) TESTS="$(TESTS)"; \
	done

bench: setup
	set -e; for topic in $(BENCH); do echo "== $$topic"; $(PYTHON) -m benchmarks.$$topic; done

# Packs the last commit. .gitattributes says what stays out.
zip:
	mkdir -p dist
	git archive --prefix=trackbarriers/ --output=dist/trackbarriers-$(VERSION).zip HEAD
	@git diff --quiet HEAD || echo "Changes that are not committed are not in the zip."
	@blank=$$(git show HEAD:metadata.txt | sed -En 's/^(author|email|repository|tracker|homepage)= *$$/\1/p'); \
		[ -z "$$blank" ] || echo "Warning: the QGIS plugin repository rejects this zip until these are filled in, in metadata.txt:" $$blank
	@echo "In QGIS, choose Plugins > Manage and Install Plugins > Install from ZIP: dist/trackbarriers-$(VERSION).zip"

i18n: setup
	$(PYTHON) i18n/update.py

train: setup
	tools/train.sh

setup:
	@tools/setup.sh "$(VENV)"
